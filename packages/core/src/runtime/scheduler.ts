export type Cancel = () => void

export const noop = (): void => {}

/** `setTimeout` fires at once for anything longer, and 24 days are as good as never. */
const LONGEST_DELAY = 2 ** 31 - 1
/** Safari has no `requestIdleCallback`. */
const IDLE_FALLBACK = 250
const SLICE = 5

export const inBrowser = (): boolean => typeof window !== 'undefined'

export const hasIdleCallback = (): boolean => typeof requestIdleCallback === 'function'

const SETTLED = /* @__PURE__ */ Promise.resolve()

export function defer(task: () => void): void {
  void SETTLED.then(task)
}

/** A background timer does not keep a process alive; one that a caller waits on must. */
export function startTimer(delay: number, task: () => void, background = false): Cancel {
  if (delay > LONGEST_DELAY) return noop
  const timer = setTimeout(task, delay)
  if (background) (timer as { unref?: () => void }).unref?.()
  return () => clearTimeout(timer)
}

/** Gives the test for whether a slice of work that starts now has used up its time. */
export function startSlice(length = SLICE): () => boolean {
  const end = Date.now() + length
  return () => Date.now() > end
}

/** Lets the page breathe, if the slice has used up its time. */
export type Pause = () => Promise<void> | void

/** For long work in slices. Background work passes its scheduler, and so ends with the cache. */
export function startPausing(scheduler?: Scheduler): Pause {
  let outOfTime = startSlice()
  const rest = async (): Promise<void> => {
    await new Promise<void>((resolve) => (scheduler ? scheduler.after(0, resolve) : startTimer(0, resolve)))
    outOfTime = startSlice()
  }
  return () => (outOfTime() ? rest() : undefined)
}

/** A cache's background timers, which all end with it. */
export class Scheduler {
  #pending: Set<Cancel> | undefined = new Set()

  after(delay: number, task: () => void): Cancel {
    return this.#track(task, (fire) => startTimer(delay, fire, true))
  }

  every(interval: number, task: () => void): Cancel {
    const tick = (): void => {
      cancel = this.after(interval, tick)
      task()
    }
    let cancel = this.after(interval, tick)
    return () => cancel()
  }

  whenIdle(task: () => void, timeout?: number): Cancel {
    if (!hasIdleCallback()) return inBrowser() ? this.after(IDLE_FALLBACK, task) : noop
    return this.#track(task, (fire) => {
      const handle = requestIdleCallback(fire, { timeout })
      return () => globalThis.cancelIdleCallback?.(handle)
    })
  }

  dispose(): void {
    this.#pending?.forEach((cancel) => cancel())
    this.#pending = undefined
  }

  #track(task: () => void, start: (fire: () => void) => Cancel): Cancel {
    if (!this.#pending) return noop
    const cancel = (): void => {
      if (this.#pending?.delete(cancel)) stop()
    }
    const stop = start(() => {
      if (this.#pending?.delete(cancel)) task()
    })
    this.#pending.add(cancel)
    return cancel
  }
}
