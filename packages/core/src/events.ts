import { toError } from './errors.js'
import type { KeyParts } from './keys/key.js'
import type { StoreName } from './policy/policy.js'
import { defer } from './runtime/scheduler.js'

export type Tier = 'memory' | 'disk'

/** The condition that started a flush. `'eviction'`: an entry is leaving memory. `'tabs'`: another tab waits for it. */
export type FlushReason =
  'idle' | 'interval' | 'max-entries' | 'call' | 'clear-memory' | 'hidden' | 'eviction' | 'tabs'

export type ResponseOutcome = 'stored' | 'not-modified' | 'not-stored' | 'superseded' | 'from-other-tab'

/** What the cache did. An event about another scope's entry, or about a request from before a clear, has no `key`. */
export type CacheEvent =
  | { type: 'hit'; key: KeyParts; tier: Tier; stale: boolean }
  | { type: 'miss'; key: KeyParts }
  | { type: 'set'; key: KeyParts }
  | { type: 'request'; key: KeyParts }
  | { type: 'response'; key: KeyParts; outcome: ResponseOutcome }
  | { type: 'invalidate'; keys: KeyParts[] }
  | { type: 'delete'; keys: KeyParts[] }
  | { type: 'evict'; key?: KeyParts; tier: Tier; reason: 'idle' | 'limit' | 'quota' }
  | { type: 'flush'; reason: FlushReason; entries: number; bytes: number }
  | { type: 'sweep'; tier: Tier; removed: number }
  | { type: 'clear-memory' }
  | { type: 'clear'; scope?: string }
  | { type: 'scope'; scope: string }
  | {
      type: 'error'
      operation: 'request' | 'storage' | 'encode' | 'decode' | 'tabs' | 'listener'
      error: Error
      key?: KeyParts
      store?: StoreName
    }

/** Counts since the cache was created, and what memory holds now. */
export interface CacheStats {
  hits: number
  /** The hits that memory answered. */
  memoryHits: number
  /** The hits that a disk store answered. */
  diskHits: number
  misses: number
  /** `hits / (hits + misses)`, or 0 before the first read. */
  hitRate: number
  /** Values written, by `set` or from a response. */
  sets: number
  /** Requests started; retries are not counted. */
  requests: number
  /** Events of type `'error'`. */
  errors: number
  /** Entries in memory, of every scope. */
  memoryEntries: number
  /** Their size, estimated until they are encoded. */
  memoryBytes: number
  /** Entries that wait for a flush. */
  dirtyEntries: number
}

type Listener = (event: CacheEvent) => void
type ErrorEvent = Extract<CacheEvent, { type: 'error' }>

/** The event stream and its counters. */
export class Events {
  readonly counts = { memoryHits: 0, diskHits: 0, misses: 0, sets: 0, requests: 0, errors: 0 }
  /** Absent while nobody listens, so that `emit?.(...)` builds no event. */
  emit: Listener | undefined
  /** Set while a render reads the tiers. Listeners may set state, so they hear of it afterwards. */
  isInRender = false
  readonly #subscriptions = new Set<{ listener: Listener }>()
  readonly #waiting: CacheEvent[] = []

  on(listener: Listener): () => void {
    const subscription = { listener }
    this.#subscriptions.add(subscription)
    this.emit = this.#deliver
    return () => {
      this.#subscriptions.delete(subscription)
      if (this.#subscriptions.size === 0) this.emit = undefined
    }
  }

  report(
    operation: ErrorEvent['operation'],
    thrown: unknown,
    where?: Pick<ErrorEvent, 'key' | 'store'>,
  ): void {
    this.counts.errors++
    this.emit?.({ type: 'error', operation, error: toError(thrown), ...where })
  }

  dispose(): void {
    this.#subscriptions.clear()
    this.emit = undefined
  }

  readonly #deliver = (event: CacheEvent): void => {
    if (this.isInRender) {
      this.#waiting.push(event)
      return defer(this.#sendWaiting)
    }
    // In order, or an event with a key could follow the change of account that it came before.
    if (this.#waiting.length > 0) this.#sendWaiting()
    this.#send(event)
  }

  readonly #sendWaiting = (): void => {
    for (const event of this.#waiting.splice(0)) this.#send(event)
  }

  #send(event: CacheEvent): void {
    for (const { listener } of Array.from(this.#subscriptions)) {
      try {
        listener(event)
      } catch (thrown) {
        // Reporting a failure to hear a report would never end.
        if (event.type !== 'error') this.report('listener', thrown, 'key' in event ? { key: event.key } : {})
      }
    }
  }
}
