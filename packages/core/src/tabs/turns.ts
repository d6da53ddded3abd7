import type { Core } from '../core.js'
import type { Entry } from '../entry.js'
import { freshnessOf } from '../policy/freshness.js'
import { pageIsPrerendered } from '../runtime/page.js'
import { defer, noop, startTimer, type Cancel } from '../runtime/scheduler.js'
import { andThen } from '../runtime/steps.js'
import type { KeyRequest, Slot } from '../slot.js'
import { decode } from '../tiers.js'
import { slotAt } from './receive.js'

/** A tab that waits asks this often whether the fetching tab is alive. */
const PULSE = 1_000
/** The other tab's request may hang where this tab's would not. */
const LONGEST_WAIT = 15_000
/** The lock can arrive before the value that its last holder sent. */
const HANDOVER_GRACE = 200

/** One attempt's place among the tabs that want the same key. */
interface Turn {
  readonly slot: Slot
  readonly request: KeyRequest
  /** Lets this tab go on: with another tab's answer, or without one to fetch by itself. Set while it waits. */
  proceed?: (entry?: Entry) => void
  /** Lets go of the lock, or of the place in its queue. */
  unlock: Cancel
  cancelTimer: Cancel
  holderAnswered: boolean
  /** It has the lock after a wait, and has not gone on yet. */
  isNext: boolean
  othersWait: boolean
  /** Another tab asked for the key while this one did not know yet whether it has the lock. */
  wasAsked: boolean
}

/** Lets one tab fetch a key for all that want it at once. Whatever goes wrong here only costs a request. */
export class Turns {
  /** An answer that was asked for before the last delete or invalidation may be what that was about. */
  lastRemovalAt = -Infinity
  readonly #core: Core
  readonly #turns = new Map<string, Turn>()

  constructor(core: Core) {
    this.#core = core
  }

  /** Gives `undefined` where tabs do not share this request. Call `end` once the attempt has failed or landed. */
  take(slot: Slot, request: KeyRequest): { answer: Promise<Entry | undefined>; end: () => void } | undefined {
    const { disk, tabs } = this.#core
    const { persist = 'local', store } = request.policy
    // A prerendered page is granted no lock until it is shown.
    const locks = tabs.isOpen && !pageIsPrerendered() ? globalThis.navigator?.locks : undefined
    if (!locks || store === false || persist === 'session' || !disk.shelfFor(persist)) return undefined
    const address = disk.addresses.of(slot.scope, slot.path)
    if (this.#turns.has(address)) return undefined

    const turn: Turn = {
      slot,
      request,
      unlock: noop,
      cancelTimer: noop,
      holderAnswered: true,
      isNext: false,
      othersWait: false,
      wasAsked: false,
    }
    this.#turns.set(address, turn)
    const answer = new Promise<Entry | undefined>((resolve) => {
      turn.proceed = (entry) => {
        turn.proceed = undefined
        turn.cancelTimer()
        resolve(entry)
      }
    })
    this.#lock(locks, address, turn).catch(() => turn.proceed?.())
    return { answer, end: () => this.#end(address, turn) }
  }

  /** Gives whether a waiting request took the entry for its answer. */
  offer(address: string, entry: Entry): boolean {
    const turn = this.#turns.get(address)
    if (!turn?.proceed || !this.#answers(entry, turn.request)) return false
    turn.proceed(entry)
    return true
  }

  isWaiting(address: string): boolean {
    return this.#turns.get(address)?.proceed !== undefined
  }

  /** Another tab waits for this key. */
  hearWaiting(address: string): void {
    const { flusher, tabs } = this.#core
    const turn = this.#turns.get(address)
    if (turn && (turn.isNext || !turn.proceed)) {
      turn.othersWait = true
      tabs.send({ type: 'fetching', address })
    } else if (turn) {
      turn.wasAsked = true
    } else {
      // The answer landed a moment ago.
      const slot = slotAt(this.#core, address)
      if (slot) flusher.flush('tabs', [slot])
    }
  }

  hearFetching(address: string): void {
    const turn = this.#turns.get(address)
    if (turn) turn.holderAnswered = true
  }

  /** A page that is frozen or cached must not hold up the others. */
  releaseAll(): void {
    for (const [address, turn] of this.#turns) this.#release(address, turn)
  }

  async #lock(locks: LockManager, address: string, turn: Turn): Promise<void> {
    const name = `tiercache:${address}`
    const controller = new AbortController()
    const held = new Promise<void>((resolve) => {
      turn.unlock = () => {
        controller.abort()
        resolve()
      }
    })
    const wasFree = await locks.request(name, { ifAvailable: true }, (lock) => {
      if (lock) turn.proceed?.()
      if (lock && turn.wasAsked) this.hearWaiting(address)
      return lock && held.then(() => true)
    })
    if (wasFree || !turn.proceed) return
    this.#pulse(address, turn, 0)
    await locks.request(name, { signal: controller.signal }, () => {
      turn.cancelTimer()
      if (!turn.proceed) return held
      // The rest of the queue has asked the last holder, which may be gone, and will not ask again for a while.
      turn.isNext = true
      this.hearWaiting(address)
      turn.cancelTimer = startTimer(HANDOVER_GRACE, () => this.#lastLook(turn))
      return held
    })
  }

  #pulse(address: string, turn: Turn, waited: number): void {
    if (!turn.holderAnswered || waited >= LONGEST_WAIT) return turn.proceed?.()
    turn.holderAnswered = false
    this.#core.tabs.send({ type: 'waiting', address })
    turn.cancelTimer = startTimer(PULSE, () => this.#pulse(address, turn, waited + PULSE))
  }

  /** The holder may have flushed before this tab was listening for the key. */
  #lastLook(turn: Turn): void {
    const core = this.#core
    const { scope, path } = turn.slot
    void andThen(core.disk.read(scope, path), (found) => {
      const entry = found && decode(core, path, found, turn.request.policy)
      turn.proceed?.(entry && this.#answers(entry, turn.request) ? entry : undefined)
    })
  }

  #answers(entry: Entry, request: KeyRequest): boolean {
    if (entry.invalidatedAt !== undefined || entry.order < this.lastRemovalAt) return false
    if (entry.order <= request.replaces) return false
    return (
      entry.at >= request.shared.order ||
      freshnessOf(entry, this.#core.now(), request.policy).state === 'fresh'
    )
  }

  #end(address: string, turn: Turn): void {
    if (!turn.othersWait) return this.#release(address, turn)
    const { flusher } = this.#core
    // After this tab's own callers have had the value. A timer would be throttled in a background tab.
    afterMicrotasks(() => {
      flusher.flush('tabs', [turn.slot])
      void andThen(flusher.settled(), () => this.#release(address, turn))
    })
  }

  #release(address: string, turn: Turn): void {
    if (this.#turns.get(address) === turn) this.#turns.delete(address)
    turn.proceed?.()
    turn.unlock()
  }
}

function afterMicrotasks(task: () => void): void {
  if (typeof MessageChannel !== 'function') return defer(task)
  const { port1, port2 } = new MessageChannel()
  port1.onmessage = () => {
    port1.close()
    task()
  }
  port2.postMessage(undefined)
}
