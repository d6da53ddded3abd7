import { assertObject, wrongOption } from '#common'
import type { Cache } from '../api.js'
import { coreOf, type Core } from '../core.js'
import { pathToId, type Path } from '../keys/key.js'
import { defer } from '../runtime/scheduler.js'
import type { QuerySnapshot, WatchedQuery, Watcher } from './options.js'
import { Publisher } from './publisher.js'
import { createQueryWatcher, pathOf, type KeyWatcher } from './query-watcher.js'

/** A live view of many queries. */
export interface QueriesWatcher extends Watcher<readonly QuerySnapshot<unknown>[]> {
  /** For bindings, on each render: this watcher with the newest options, or a new one if the keys changed. */
  update(queries: readonly WatchedQuery[]): QueriesWatcher
}

/** For bindings: one watcher of many queries, whose snapshot has theirs in order. */
export function watchAll(cache: Cache, queries: readonly WatchedQuery[]): QueriesWatcher {
  return new AllWatcher(coreOf(cache), []).update(queries)
}

const idOf = (path: Path | undefined): string => (path ? pathToId(path) : '')

class AllWatcher extends Publisher<readonly QuerySnapshot<unknown>[]> implements QueriesWatcher {
  readonly #members: readonly KeyWatcher[]
  #unsubscribes: (() => void)[] = []
  #told: readonly QuerySnapshot<unknown>[] = []

  constructor(core: Core, members: readonly KeyWatcher[]) {
    super(core)
    this.#members = members
  }

  update(queries: readonly WatchedQuery[]): QueriesWatcher {
    if (!Array.isArray(queries as unknown))
      throw wrongOption('the queries', queries, 'an array of { key, fetcher }')
    const unclaimed = new Map<string, KeyWatcher[]>()
    // Backwards, so that `pop` gives those of one key in their order.
    for (const member of [...this.#members].reverse()) {
      const id = idOf(member.path)
      if (!unclaimed.get(id)?.push(member)) unclaimed.set(id, [member])
    }
    const members = queries.map((query, index) => {
      assertObject(query, `queries[${index}]`)
      const id = idOf(pathOf(query))
      // A new key follows the one in its place, which is what `keepPreviousData` shows.
      const before = this.#members[index]
      const predecessor =
        unclaimed.get(id)?.pop() ?? (before && idOf(before.path) !== id ? before : undefined)
      return predecessor?.update(query) ?? createQueryWatcher(this.core, query)
    })
    const isSame =
      members.length === this.#members.length &&
      members.every((member, index) => member === this.#members[index])
    return isSame ? this : new AllWatcher(this.core, members)
  }

  protected start(): void {
    let starting = true
    this.#unsubscribes = this.#members.map((member, index) =>
      // Of the members that change together, the first tells of them all.
      member.subscribe(() => starting || member.getSnapshot() === this.#told[index] || this.#tell()),
    )
    starting = false
    this.#tell()
  }

  #tell(): void {
    if (!this.isSubscribed) return
    this.#told = this.getSnapshot()
    this.publish()
  }

  /** A successor subscribes to the members that it shares in this same tick. They must not start over. */
  protected stop(): void {
    for (const unsubscribe of this.#unsubscribes) defer(unsubscribe)
  }

  protected compose(): QuerySnapshot<unknown>[] {
    return this.#members.map((member) => member.getSnapshot())
  }

  protected composeForServer(): QuerySnapshot<unknown>[] {
    return this.#members.map((member) => member.getServerSnapshot())
  }
}
