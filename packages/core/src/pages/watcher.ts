import type { Cache } from '../api.js'
import { coreOf, type Core } from '../core.js'
import { toPath } from '../keys/key.js'
import type { Policy } from '../policy/policy.js'
import { LiveView } from '../watch/live-view.js'
import { sameSchedule, type QuerySnapshot, type RefetchOptions, type WatchedQuery } from '../watch/options.js'
import { createQueryWatcher } from '../watch/query-watcher.js'
import type { PagesSnapshot, PagesSource, PagesWatcher } from './api.js'
import { Chain } from './chain.js'
import { Link } from './link.js'
import { checkedPath, isCursor, pageKey, sameCursor } from './source.js'

/** For bindings: a watcher of a list that is read by cursor. A `null` source waits. */
export function watchPages<Page, Cursor>(
  cache: Cache,
  source: PagesSource<Page, Cursor> | null,
): PagesWatcher<Page, Cursor> {
  return new ChainWatcher(coreOf(cache), source) as PagesWatcher<Page, Cursor>
}

/** Loads the pages of a chain, and shows them. */
class ChainWatcher extends LiveView<PagesSnapshot<unknown>, RefetchOptions> implements PagesWatcher<unknown> {
  #source: PagesSource | null
  #chain = this.#newChain()
  #linking = false
  readonly #waiting = new Set<() => void>()

  constructor(core: Core, source: PagesSource | null) {
    super(core, checkedPath(source), source ?? {})
    this.#source = source
  }

  // Private, or `refetch(cache, key)` would ask both the list and its pages.
  readonly #refetch = (): Promise<void> =>
    this.#act(
      () => this.#chain.links.forEach((link) => void link.state.refetch()),
      () => this.#isFetching,
    )

  readonly loadMore = (): Promise<void> => {
    // Asked for by scrolling, which is not the app asking for data again after a sign-out.
    if (!this.mayFetch) return Promise.resolve()
    const extend = (): void => {
      const last = this.#chain.last
      if (last && !last.hasData) return this.#retry(last)
      if (isCursor(this.#chain.cursorFrom(last, 'nextCursor')))
        this.#chain.wanted = this.#chain.links.length + 1
    }
    return this.#act(extend, () => this.#chain.links.some((link) => link.state.isLoading))
  }

  readonly loadPrevious = (): Promise<void> => {
    if (!this.mayFetch) return Promise.resolve()
    const extend = (): void => {
      const cursor = this.#chain.cursorFrom(this.#chain.links[0], 'previousCursor')
      if (this.#chain.before) this.#retry(this.#chain.before)
      else if (isCursor(cursor)) this.#chain.before = this.#link(cursor)
    }
    return this.#act(extend, () => this.#chain.before?.state.isLoading ?? false)
  }

  update(source: PagesSource | null): PagesWatcher<unknown> {
    const path = checkedPath(source)
    const isSame = this.hasPath(path) && sameCursor(source?.initialCursor, this.#source?.initialCursor)
    if (!isSame) return new ChainWatcher(this.core, source)
    if (!sameSchedule(this.options, source ?? {})) return this.#continueWith(source)
    this.#source = source
    this.options = source ?? {}
    return this
  }

  policy(): Policy {
    return this.#source ?? {}
  }

  protected override look(): void {
    const source = this.#source
    if (!source) return
    const chain = this.#chain
    const isFirst = chain.pages.length === 0
    chain.arrange()
    // After a remount, the pages that were scrolled to are still in memory.
    if (isFirst)
      chain.extendOver((cursor) => this.core.root.find(toPath(pageKey(source, cursor)))?.entry !== undefined)
  }

  protected override load(evenIfFresh: boolean): void {
    this.#relink()
    if (evenIfFresh && this.mayFetch && !this.#isFetching) void this.#refetch()
  }

  protected reset(): void {
    this.letGo()
    this.#chain = this.#newChain()
  }

  protected override letGo(): void {
    for (const link of this.#chain.everyLink) link.leave()
    this.#wake()
  }

  protected compose(): PagesSnapshot<unknown> {
    const { pages, links, everyLink } = this.#chain
    return this.#describe(
      pages,
      everyLink.map((link) => link.state),
      links[0],
      links[pages.length - 1] ?? links[0],
    )
  }

  protected composeForServer(): PagesSnapshot<unknown> {
    if (!this.#source) return this.#describe([], [], undefined, undefined)
    const first = (this.#chain.links[0] ??= this.#link(this.#source.initialCursor))
    const { serverState } = first
    return this.#describe(
      serverState.data === undefined ? [] : [serverState.data],
      [serverState],
      first,
      first,
    )
  }

  #describe(
    pages: readonly unknown[],
    states: QuerySnapshot<unknown>[],
    first?: Link,
    last?: Link,
  ): PagesSnapshot<unknown> {
    const chain = this.#chain
    const hasMore =
      pages.length > 0 && isCursor(chain.cursorFrom(last, 'nextCursor', pages[pages.length - 1]))
    const hasPrevious = pages.length > 0 && isCursor(chain.cursorFrom(first, 'previousCursor', pages[0]))
    const error = chain.error ?? states.find((state) => state.error)?.error
    const isFetching = states.some((state) => state.isFetching)
    return {
      pages,
      hasMore,
      hasPrevious,
      status: error ? 'error' : pages.length > 0 ? 'success' : 'pending',
      error,
      isLoading: isFetching && pages.length === 0,
      isLoadingMore:
        pages.length > 0 && chain.wanted > pages.length && chain.links.some((link) => link.state.isLoading),
      isLoadingPrevious: chain.before?.state.isLoading ?? false,
      isFetching,
      isStale: states.some((state) => state.isStale),
      source: states[0]?.source,
      loadMore: this.loadMore,
      loadPrevious: this.loadPrevious,
      refetch: this.#refetch,
    }
  }

  get #isFetching(): boolean {
    return this.#chain.everyLink.some((link) => link.state.isFetching)
  }

  #newChain(): Chain {
    return new Chain(
      () => this.#source,
      (cursor) => this.#link(cursor),
    )
  }

  #link(cursor: unknown): Link {
    return new Link(cursor, createQueryWatcher(this.core, this.#query(cursor)))
  }

  #query(cursor: unknown): WatchedQuery {
    const source = this.#source as PagesSource
    const fetcher: WatchedQuery['fetcher'] = (context) =>
      (this.#source ?? source).page({ ...context, cursor })
    return {
      ...source,
      key: pageKey(source, cursor),
      fetcher,
      enabled: this.mayFetch,
      refetchInterval: false,
    }
  }

  #continueWith(source: PagesSource | null): ChainWatcher {
    if (!this.isSubscribed) this.catchUp()
    const successor = new ChainWatcher(this.core, source)
    successor.#chain.continueFrom(this.#chain)
    return successor
  }

  #retry({ state }: Link): void {
    if (!state.isFetching) void state.refetch()
  }

  /** Makes a change, and waits until `isBusy` is over. */
  #act(change: () => void, isBusy: () => boolean): Promise<void> {
    return this.whileSubscribed(async () => {
      this.#chain.error = undefined
      change()
      this.#relink()
      while (this.slot && isBusy()) await new Promise<void>((resolve) => this.#waiting.add(resolve))
    })
  }

  readonly #hearLink = (): void => {
    if (this.#linking) return
    this.#relink()
    this.publish()
    this.#wake()
  }

  #wake(): void {
    for (const resolve of this.#waiting) resolve()
    this.#waiting.clear()
  }

  #relink(): void {
    this.#linking = true
    this.#chain.arrange()
    if (this.slot)
      for (const link of this.#chain.everyLink) link.follow(this.#query(link.cursor), this.#hearLink)
    this.#linking = false
  }
}
