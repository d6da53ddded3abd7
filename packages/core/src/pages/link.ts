import type { QuerySnapshot, WatchedQuery } from '../watch/options.js'
import type { KeyWatcher } from '../watch/query-watcher.js'

/** One page of a cursor list: a query's watcher, and the cursor that it led to when the next page was added. */
export class Link {
  readonly cursor: unknown
  ledTo: unknown
  #watcher: KeyWatcher
  #unsubscribe: (() => void) | undefined

  constructor(cursor: unknown, watcher: KeyWatcher) {
    this.cursor = cursor
    this.#watcher = watcher
  }

  get state(): QuerySnapshot<unknown> {
    return this.#watcher.getSnapshot()
  }

  get serverState(): QuerySnapshot<unknown> {
    return this.#watcher.getServerSnapshot()
  }

  get hasData(): boolean {
    return this.state.data !== undefined
  }

  /** The same page, not yet subscribed. */
  copy(): Link {
    return Object.assign(new Link(this.cursor, this.#watcher), { ledTo: this.ledTo })
  }

  /** Subscribes, with the newest options. */
  follow(query: WatchedQuery, listener: () => void): void {
    const watcher = this.#watcher.update(query)
    const unsubscribe = this.#unsubscribe
    if (watcher === this.#watcher && unsubscribe) return
    this.#watcher = watcher
    this.#unsubscribe = watcher.subscribe(listener)
    unsubscribe?.()
  }

  leave(): void {
    this.#unsubscribe?.()
    this.#unsubscribe = undefined
  }
}
