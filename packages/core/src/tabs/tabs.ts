import type { Core } from '../core.js'
import type { Write } from '../disk/write.js'
import { isLater, type Meta } from '../entry.js'
import type { Path } from '../keys/key.js'
import { applyFromOtherTab, type Removal } from '../removal.js'
import { inBrowser, startTimer } from '../runtime/scheduler.js'
import type { Slot } from '../slot.js'
import { receiveRecord } from './receive.js'
import { RecentRemovals } from './recent-removals.js'
import { Turns } from './turns.js'

export type Message =
  /** The records themselves travel, since a tab that hears of a write often still reads the old localStorage value. */
  | { type: 'write'; records: [address: string, text: string][] }
  | { type: 'clear'; marker: string }
  /** A tab waits for a key's lock, and the tab that holds it says that it is alive. */
  | { type: 'waiting' | 'fetching'; address: string }
  | Removal

/** A store that hangs must not keep a delete from the other tabs. */
const LONGEST_HOLD = 1_000
/** How long after a message the store may still have what the message removed. Usually it is milliseconds. */
const LONGEST_LAG = 2_000

/** Workers count: a service worker must hear of a sign-out too. */
const hasTabs = (): boolean => inBrowser() || 'WorkerGlobalScope' in globalThis

/** Keeps the tabs of one cache in step. Without it they stay correct, and only fetch more. */
export class Tabs {
  readonly turns: Turns
  /** What identifies the last record that came for a key. */
  readonly lastRecords = new WeakMap<Slot, string>()
  /** When another tab last deleted something. */
  #lastDeleteAt = -Infinity
  readonly removals = new RecentRemovals()
  readonly #core: Core
  /** Each sends a message that is being held back. */
  readonly #held = new Set<() => void>()
  /** When this tab last made or heard of a write. */
  #lastWriteAt = -Infinity
  #channel: BroadcastChannel | undefined

  constructor(core: Core) {
    this.#core = core
    this.turns = new Turns(core)
  }

  get isOpen(): boolean {
    return this.#channel !== undefined
  }

  /** When another tab deleted something, if this tab's localStorage may not show that yet. */
  get recentDeleteAt(): number | undefined {
    return this.#core.now() - this.#lastDeleteAt < LONGEST_LAG ? this.#lastDeleteAt : undefined
  }

  /** Whether a record that was just read is only there because the store lags behind a delete. */
  hasJustDeleted(path: Path, meta: Meta): boolean {
    if (this.recentDeleteAt === undefined || meta.terms.persist === 'session') return false
    const { scope, now } = this.#core
    return this.removals
      .matching(scope, path, meta)
      .some(({ type, at }) => type === 'remove' && isLater(at, meta.order, now()))
  }

  open(): void {
    const { settings, events } = this.#core
    if (this.#channel || !settings.tabs || !hasTabs() || typeof BroadcastChannel !== 'function') return
    try {
      const channel = (this.#channel = new BroadcastChannel(`tiercache:${settings.name}`))
      channel.onmessage = ({ data }: MessageEvent<Message & { version: string }>) => this.#receive(data)
      // Under a test's fake `window` this is Node's channel, which would keep the process alive.
      ;(channel as { unref?: () => void }).unref?.()
    } catch (error) {
      events.report('tabs', error)
    }
  }

  /** An open channel or a lock would keep the page out of the back/forward cache. */
  close(): void {
    for (const release of this.#held) release()
    this.turns.releaseAll()
    this.#channel?.close()
    this.#channel = undefined
  }

  send(message: Message): void {
    if (this.#channel && 'matchers' in message) this.removals.add(message)
    const { disk } = this.#core
    if (!this.#channel || !disk.hasAsyncStore || !('matchers' in message)) return this.#post(message)
    // A tab that heard of a removal before the store had made it would read the old record back.
    const release = (): void => {
      cancelTimer()
      if (this.#held.delete(release)) this.#post(message)
    }
    const cancelTimer = startTimer(LONGEST_HOLD, release)
    this.#held.add(release)
    void Promise.all(disk.shelves.map(async ({ connection }) => connection.settled())).then(release)
  }

  #post(message: Message): void {
    try {
      this.#channel?.postMessage({ ...message, version: this.#core.settings.version })
    } catch (error) {
      this.#core.events.report('tabs', error)
    }
  }

  /** Call as a flush starts. Gives the step that hands its records to the other tabs once they are written. */
  willShare(writes: readonly Write[]): () => void {
    const { addresses } = this.#core.disk
    const { count } = this.removals
    const isRemoved = ({ address, entry }: Write): boolean =>
      this.removals.count > count &&
      this.removals.matching(addresses.scopeOf(address), addresses.pathOf(address) ?? [], entry, count)
        .length > 0
    return () => this.#share(writes.filter((write) => !isRemoved(write)))
  }

  /** Session entries stay in their tab. */
  #share(writes: readonly Write[]): void {
    if (!this.#channel) return
    this.#lastWriteAt = this.#core.now()
    const records = writes.flatMap(({ entry, outgoing }): [string, string][] =>
      outgoing && outgoing.outcome !== 'superseded' && entry.terms.persist !== 'session'
        ? [[outgoing.address, outgoing.text]]
        : [],
    )
    if (records.length > 0) this.send({ type: 'write', records })

    // A value without a record cannot travel, but the other tabs can learn that theirs is outdated.
    let message: Removal | undefined
    for (const { entry, outgoing } of writes) {
      if (outgoing || !entry.byHand || !entry.slot || entry.terms.persist === 'session') continue
      const { scope, path } = entry.slot
      if (message?.scope !== scope || message.at !== entry.order) {
        if (message) this.send(message)
        message = { type: 'invalidate', scope, at: entry.order, matchers: [] }
      }
      message.matchers.push({ prefix: path, exact: true })
    }
    if (message) this.send(message)
  }

  #receive(message: Message & { version: string }): void {
    const core = this.#core
    try {
      if (message.type !== 'clear' && message.version !== core.settings.version) return
      switch (message.type) {
        case 'clear':
          return core.disk.clears.learn(message.marker)
        case 'write':
          this.#lastWriteAt = core.now()
          return message.records.forEach(([address, text]) => receiveRecord(core, address, text))
        case 'waiting':
          return this.turns.hearWaiting(message.address)
        case 'fetching':
          return this.turns.hearFetching(message.address)
        case 'invalidate':
        case 'remove':
          if (message.type === 'remove') this.#lastDeleteAt = message.at
          this.removals.add(message)
          return applyFromOtherTab(core, message, {
            crossed: this.#lastWriteAt >= message.at || core.flusher.settled() !== undefined,
          })
      }
    } catch (error) {
      core.events.report('tabs', error)
    }
  }
}
