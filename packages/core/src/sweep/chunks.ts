import type { Pause } from '../runtime/scheduler.js'
import { wait, type Steps } from '../runtime/steps.js'

export function* inChunks<T>(
  items: readonly T[],
  size: number,
  pause: Pause,
  work: (chunk: T[]) => unknown,
): Steps<void> {
  for (let start = 0; start < items.length; start += size) {
    yield* wait(work(items.slice(start, start + size)))
    yield* wait(pause())
  }
}
