import { andThen, wait, type Eventually, type Steps } from '../runtime/steps.js'
import { ClearMarker, latestClearIn, type Clear } from './clear-marker.js'
import { orUndefined, type Connection, type StoreFailure } from './connection.js'
import { isQuotaError } from './store.js'

/** Keeps the clear marker in one store, and learns from it what other tabs have cleared. */
export class Clears {
  readonly #marker = new ClearMarker()
  readonly #address: string
  readonly #onLearn: (clear: Clear) => void
  #home: Connection | undefined
  #lastSaved: string | undefined

  constructor(home: Connection | undefined, address: string, onLearn: (clear: Clear) => void) {
    this.#home = home
    this.#address = address
    this.#onLearn = onLearn
    // What was cleared before this cache existed is no news.
    void home?.inTurn(() => wait(andThen(this.#read(home), (text) => this.#marker.merge(text))))
  }

  get text(): string {
    return this.#marker.text
  }

  get hasAny(): boolean {
    return this.#marker.hasAny
  }

  lastClear(scope: string): number {
    return this.#marker.lastClear(scope)
  }

  /** Takes in the marker's text, from the store or from another tab. */
  learn(text: string | undefined): void {
    for (const clear of this.#marker.merge(text)) this.#onLearn(clear)
  }

  check(): Eventually<void> {
    const home = this.#home
    return home?.reading(() => this.#learnFrom(home))
  }

  /** For callers that cannot wait. */
  checkNow(): void {
    if (this.#home?.synchronous) void this.check()
  }

  /** For a job that has waited for its turn. It would wait for ever for a read that is queued behind it. */
  checkInTurn(connection: Connection): Eventually<void> {
    if (connection.synchronous) return undefined
    return connection === this.#home ? this.#learnFrom(connection) : this.check()
  }

  add(scope: string | undefined, refetch: boolean, now: number): number {
    this.checkNow()
    return this.#marker.add(scope, refetch, now)
  }

  /** Steps for a job of the home store. `found` hears of the latest clear in a marker that another page wrote. */
  *save(home: Connection, found?: (latest: number) => void): Steps<'saved' | 'full' | 'failed'> {
    const stored = yield* wait(this.#read(home))
    this.learn(stored)
    if (stored !== undefined && stored !== this.#lastSaved) found?.(latestClearIn(stored))
    try {
      yield* wait(home.set(this.#address, (this.#lastSaved = this.text)))
      return 'saved'
    } catch (failure) {
      return isQuotaError((failure as StoreFailure).cause) ? 'full' : 'failed'
    }
  }

  close(): void {
    this.#home = undefined
  }

  #read(home: Connection): Eventually<string | undefined> {
    return orUndefined(() => home.get(this.#address, { quiet: true }))
  }

  #learnFrom(home: Connection): Eventually<void> {
    return andThen(this.#read(home), (text) => this.learn(text))
  }
}
