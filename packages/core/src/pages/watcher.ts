import { assertCount, assertFunction, wrongOption } from '#common'
import type { Cache } from '../api.js'
import { coreOf, type Core } from '../core.js'
import { toError } from '../errors.js'
import { toPath, type Path } from '../keys/key.js'
import { assertPolicy, type Policy } from '../policy/policy.js'
import { assertRequestOptions } from '../requests/options.js'
import { LiveView } from '../watch/live-view.js'
import {
  assertRefetchOptions,
  sameSchedule,
  type QuerySnapshot,
  type RefetchOptions,
  type WatchedQuery,
} from '../watch/options.js'
import { sameFields } from '../watch/publisher.js'
import { createQueryWatcher } from '../watch/query-watcher.js'
import type { PagesSnapshot, PagesSource, PagesWatcher } from './api.js'
import { isCursor, Link, pageKey, sameCursor } from './link.js'

/** For bindings: a watcher of a list that is read by cursor. A `null` source waits. */
export function watchPages<Page, Cursor>(
  cache: Cache,
  source: PagesSource<Page, Cursor> | null,
): PagesWatcher<Page, Cursor> {
  return new Chain(coreOf(cache), source) as PagesWatcher<Page, Cursor>
}

function checkedPath(source: PagesSource | null): Path | undefined {
  if (source === null) return undefined
  assertPolicy(source, 'the source')
  assertRequestOptions(source)
  assertRefetchOptions(source)
  for (const name of ['page', 'nextCursor'] as const) {
    if (typeof source[name] !== 'function') throw wrongOption(name, source[name], 'a function')
  }
  assertFunction(source.previousCursor, 'previousCursor')
  assertCount(source.maxPages, 'maxPages', 1)
  toPath(pageKey(source, source.initialCursor))
  return toPath(source.key)
}

/** A run of pages, each reached from the one before. When a refetched page leads elsewhere, the rest is replaced. */
class Chain extends LiveView<PagesSnapshot<unknown>, RefetchOptions> implements PagesWatcher<unknown> {
  #source: PagesSource | null
  #links: Link[] = []
  /** The page before the first, until it has data. */
  #before: Link | undefined
  #wanted = 1
  /** Stays as it is while the chain is being replaced, so that old and new pages are never joined. */
  #pages: readonly unknown[] = []
  #replacing = false
  #error: Error | undefined
  #linking = false
  readonly #waiting = new Set<() => void>()

  constructor(core: Core, source: PagesSource | null) {
    super(core, checkedPath(source), source ?? {})
    this.#source = source
  }

  // Private, or `refetch(cache, key)` would ask both the list and its pages.
  readonly #refetch = (): Promise<void> =>
    this.#act(
      () => this.#links.forEach((link) => void link.state.refetch()),
      () => this.#isFetching,
    )

  readonly loadMore = (): Promise<void> => {
    // Asked for by scrolling, which is not the app asking for data again after a sign-out.
    if (!this.mayFetch) return Promise.resolve()
    const extend = (): void => {
      const last = this.#links[this.#links.length - 1]
      if (last && !last.hasData) return this.#retry(last)
      if (isCursor(this.#cursorFrom(last, 'nextCursor'))) this.#wanted = this.#links.length + 1
    }
    return this.#act(extend, () => this.#links.some((link) => link.state.isLoading))
  }

  readonly loadPrevious = (): Promise<void> => {
    if (!this.mayFetch) return Promise.resolve()
    const extend = (): void => {
      const cursor = this.#cursorFrom(this.#links[0], 'previousCursor')
      if (this.#before) this.#retry(this.#before)
      else if (isCursor(cursor)) this.#before = this.#link(cursor)
    }
    return this.#act(extend, () => this.#before?.state.isLoading ?? false)
  }

  update(source: PagesSource | null): PagesWatcher<unknown> {
    const path = checkedPath(source)
    const isSame = this.hasPath(path) && sameCursor(source?.initialCursor, this.#source?.initialCursor)
    if (!isSame) return new Chain(this.core, source)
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
    const isFirst = this.#pages.length === 0
    this.#arrange()
    // After a remount, the pages that were scrolled to are still in memory.
    while (isFirst && this.#links.length < (source.maxPages ?? Infinity)) {
      const cursor = this.#cursorFrom(this.#links[this.#links.length - 1], 'nextCursor')
      if (!isCursor(cursor) || this.#links.some((link) => sameCursor(link.cursor, cursor))) break
      if (!this.core.root.find(toPath(pageKey(source, cursor)))?.entry || !this.#link(cursor).hasData) break
      this.#wanted++
      this.#arrange()
    }
  }

  protected override load(evenIfFresh: boolean): void {
    this.#relink()
    if (evenIfFresh && this.mayFetch && !this.#isFetching) void this.#refetch()
  }

  protected reset(): void {
    this.letGo()
    this.#links = []
    this.#pages = []
    this.#wanted = 1
    this.#replacing = false
    this.#before = this.#error = undefined
  }

  protected override letGo(): void {
    for (const link of this.#everyLink) link.leave()
    this.#wake()
  }

  protected compose(): PagesSnapshot<unknown> {
    const states = this.#everyLink.map((link) => link.state)
    return this.#describe(
      this.#pages,
      states,
      this.#links[0],
      this.#links[this.#pages.length - 1] ?? this.#links[0],
    )
  }

  protected composeForServer(): PagesSnapshot<unknown> {
    if (!this.#source) return this.#describe([], [], undefined, undefined)
    const first = (this.#links[0] ??= this.#link(this.#source.initialCursor))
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
    const hasMore =
      pages.length > 0 && isCursor(this.#cursorFrom(last, 'nextCursor', pages[pages.length - 1]))
    const hasPrevious = pages.length > 0 && isCursor(this.#cursorFrom(first, 'previousCursor', pages[0]))
    const error = this.#error ?? states.find((state) => state.error)?.error
    const isFetching = states.some((state) => state.isFetching)
    return {
      pages,
      hasMore,
      hasPrevious,
      status: error ? 'error' : pages.length > 0 ? 'success' : 'pending',
      error,
      isLoading: isFetching && pages.length === 0,
      isLoadingMore:
        pages.length > 0 && this.#wanted > pages.length && this.#links.some((link) => link.state.isLoading),
      isLoadingPrevious: this.#before?.state.isLoading ?? false,
      isFetching,
      isStale: states.some((state) => state.isStale),
      source: states[0]?.source,
      loadMore: this.loadMore,
      loadPrevious: this.loadPrevious,
      refetch: this.#refetch,
    }
  }

  get #everyLink(): Link[] {
    return this.#before ? [...this.#links, this.#before] : this.#links
  }

  get #isFetching(): boolean {
    return this.#everyLink.some((link) => link.state.isFetching)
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

  /** A successor that shows the same pages, wherever the reader has scrolled to. */
  #continueWith(source: PagesSource | null): Chain {
    if (!this.isSubscribed) this.catchUp()
    const successor = new Chain(this.core, source)
    successor.#links = this.#links.map((link) => link.copy())
    successor.#wanted = this.#wanted
    successor.#pages = this.#pages
    successor.#replacing = this.#replacing
    return successor
  }

  #retry({ state }: Link): void {
    if (!state.isFetching) void state.refetch()
  }

  #cursorFrom(
    link: Link | undefined,
    way: 'nextCursor' | 'previousCursor',
    page = link?.state.data,
  ): unknown {
    try {
      const cursor: unknown =
        link && page !== undefined ? this.#source?.[way]?.(page, link.cursor) : undefined
      // Some APIs mark the end by giving the same cursor again.
      return sameCursor(cursor, link?.cursor) ? undefined : cursor
    } catch (error) {
      this.#error ??= toError(error)
      return undefined
    }
  }

  /** Makes a change, and waits until `isBusy` is over. */
  #act(change: () => void, isBusy: () => boolean): Promise<void> {
    return this.whileSubscribed(async () => {
      this.#error = undefined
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
    this.#arrange()
    if (this.slot) for (const link of this.#everyLink) link.follow(this.#query(link.cursor), this.#hearLink)
    this.#linking = false
  }

  /** Works out which pages to show. It starts no request, so it is safe in a render and in a notice. */
  #arrange(): void {
    const source = this.#source
    if (!source) return
    const before = this.#everyLink.slice()
    const maxPages = source.maxPages ?? Infinity
    if (this.#links.length === 0) this.#links = [this.#link(source.initialCursor)]
    if (this.#before?.hasData) {
      this.#before.ledTo = this.#cursorFrom(this.#before, 'nextCursor')
      this.#links = [this.#before, ...this.#links].slice(0, maxPages)
      this.#wanted = this.#links.length
      this.#before = undefined
    }
    this.#followCursors()
    if (this.#links.length > maxPages && this.#links.every((link) => link.hasData)) {
      this.#links = this.#links.slice(-maxPages)
      this.#wanted = maxPages
    }
    const kept = new Set(this.#everyLink)
    for (const link of before) if (!kept.has(link)) link.leave()
    this.#showLoaded()
  }

  #followCursors(): void {
    const links = this.#links
    for (let index = 0, link = links[0]; link?.hasData; link = links[++index]) {
      const next = this.#cursorFrom(link, 'nextCursor')
      if (index + 1 < links.length && !sameCursor(next, link.ledTo)) {
        links.length = index + 1
        this.#replacing = true
      }
      link.ledTo = next
      if (index + 1 < links.length) continue
      if (isCursor(next) && links.length < this.#wanted) links.push(this.#link(next))
      else this.#wanted = links.length
    }
  }

  #showLoaded(): void {
    const missing = this.#links.findIndex((link) => !link.hasData)
    if (missing < 0) this.#replacing = false
    const loaded = (missing < 0 ? this.#links : this.#links.slice(0, missing)).map((link) => link.state.data)
    const isSame = loaded.length === this.#pages.length && sameFields(loaded, this.#pages)
    if (!isSame && (!this.#replacing || missing === 0)) this.#pages = loaded
  }
}
