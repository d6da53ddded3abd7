import type { Core } from '../core.js'
import type { Entry } from '../entry.js'
import { rowsPrefix } from '../keys/rows.js'
import { evict, leaveMemory } from '../memory/trim.js'
import { expiresAt } from '../policy/freshness.js'
import type { Pause } from '../runtime/scheduler.js'
import type { Steps } from '../runtime/steps.js'
import { inChunks } from './chunks.js'

const CHUNK = 500

/** Takes the expired and the idle out of memory. Watched entries stay. */
export function* sweepMemory(core: Core, pause: Pause): Steps<void> {
  let removed = 0
  yield* inChunks([...core.memory], CHUNK, pause, (chunk) => {
    const now = core.now()
    const unwatched = chunk.filter((entry) => entry.slot && !entry.slot.observers)
    const expired = unwatched.filter((entry) => expiresAt(entry) <= now).flatMap(withItsRows)
    removed += expired.length
    leaveMemory(core, expired, 'eviction')
    const isIdle = ({ slot }: Entry): boolean =>
      slot !== undefined && now - slot.usedAt >= core.settings.memory.idleFor
    const idle = unwatched.filter((entry) => !entry.terms.keepInMemory && isIdle(entry))
    evict(core, idle, 'idle')
  })
  core.events.emit?.({ type: 'sweep', tier: 'memory', removed })
}

function withItsRows(head: Entry): Entry[] {
  const rows = head.generation === undefined ? undefined : head.slot?.find(rowsPrefix([]))
  return [head, ...(rows?.collect().flatMap((slot) => slot.entry ?? []) ?? [])]
}
