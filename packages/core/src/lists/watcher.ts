import { assertObject, assertPositiveInteger } from '#common'
import type { Core } from '../core.js'
import { toPath, type Path } from '../keys/key.js'
import type { Notice } from '../observer.js'
import { freshnessOf } from '../policy/freshness.js'
import type { Policy } from '../policy/policy.js'
import { LiveView } from '../watch/live-view.js'
import { assertRefetchOptions, sameSchedule } from '../watch/options.js'
import { isStaleFromTheStart } from '../watch/rendered.js'
import type { ListSnapshot, ListWatcher, ListWatchOptions } from './api.js'
import { renderedEdition } from './blocks.js'
import { Display } from './display.js'
import { Edition } from './edition.js'
import { Feed } from './feed.js'
import { ListSession } from './session.js'
import { assertListSource, DEFAULT_MAX_LIMIT, type ListSource } from './source.js'
import { toPages, toSpan, type Span } from './spans.js'

type Snapshot = ListSnapshot<unknown>

export function createListWatcher(
  core: Core,
  source: ListSource | null,
  options: ListWatchOptions,
): ListWatcher<unknown> {
  return new RowsWatcher(core, checkedPath(source, options), source, options)
}

function checkedPath(source: ListSource | null, options: ListWatchOptions): Path | undefined {
  assertObject(options, 'options')
  assertRefetchOptions(options)
  assertPositiveInteger(options.pageSize, 'pageSize')
  if (source === null) return undefined
  assertListSource(source)
  return toPath(source.key)
}

class RowsWatcher extends LiveView<Snapshot, ListWatchOptions> implements ListWatcher<unknown> {
  #source: ListSource | null
  #display = new Display()
  /** Set while subscribed, from the first load until the session is detached. */
  #feed: Feed | undefined
  /** The feed of a subscription that has just ended. A remount takes it back, requests and all. */
  #parked: Feed | undefined
  #looked = false
  /** Another tab has just written the list, so there is no need to check it. */
  #justWritten = false

  constructor(core: Core, path: Path | undefined, source: ListSource | null, options: ListWatchOptions) {
    super(core, path, options)
    this.#source = source
  }

  readonly refetch = (): Promise<void> =>
    this.whileSubscribed(() => this.#ensureFeed()?.refresh({ check: true }))

  readonly loadMore = (): Promise<void> => {
    const { run } = this.#display
    return this.#show([run, run + this.#pageSize], 'more')
  }

  readonly loadRange = (start: number, end: number): Promise<void> => {
    toSpan(start, end)
    if (start === end) return Promise.resolve()
    // An edit that is under way has shifted the rows by as many as it adds or removes.
    const { edition } = this.#display
    const shift = Math.abs((this.#withEdits(edition)?.length ?? 0) - (edition?.length ?? 0))
    return this.#show(toPages([Math.max(0, start - shift), end + shift], this.#pageSize), 'range')
  }

  update(source: ListSource | null, options: ListWatchOptions = {}): ListWatcher<unknown> {
    const path = checkedPath(source, options)
    if (!this.hasPath(path) || !sameSchedule(this.options, options)) {
      return new RowsWatcher(this.core, path, source, options)
    }
    this.#source = source
    this.options = options
    return this
  }

  policy(): Policy {
    return this.path && this.#source ? this.core.rules.policyFor(this.path, this.#source) : {}
  }

  protected override look(): void {
    const source = this.#source
    if (this.#looked || !this.path || !source) return
    this.#looked = true
    void this.#display.showStored(
      ListSession.find(this.core, this.path, source),
      source,
      this.#pageSize,
      'synchronous',
    )
  }

  protected override load(evenIfFresh: boolean): void {
    const check = evenIfFresh || (this.#justWritten ? false : 'if-stale')
    this.#justWritten = false
    const feed = this.halted ? undefined : this.#ensureFeed()
    if (this.mayFetch) void feed?.refresh({ check })
    else void feed?.open()
  }

  protected reset(): void {
    this.#closeFeeds()
    this.#display = new Display()
    this.#looked = this.#justWritten = false
  }

  protected override letGo(): void {
    this.#parked = this.#feed
    this.#feed = undefined
    this.#parked?.park()
  }

  protected override hear(notice: Notice): void {
    if (notice.type === 'invalidated') {
      this.#display.invalidate(notice.at)
      this.#closeFeeds()
    }
    if (notice.type === 'written' && this.#feed?.session.isAttached === false) {
      this.#closeFeeds()
      this.due = this.#justWritten = true
    }
  }

  protected compose(): Snapshot {
    const { edition, error } = this.#display
    const isStale = edition !== undefined && !this.#isFresh(edition)
    const starting = (this.due || !this.slot) && this.mayFetch && !error && (!edition || isStale)
    return this.#describe(
      this.#display,
      this.#withEdits(edition),
      starting || (this.#feed?.isBusy ?? false),
      isStale,
    )
  }

  protected composeForServer(): Snapshot {
    const display = new Display()
    const edition = this.path && renderedEdition(this.core, this.path)
    if (edition) display.show(edition, 'memory')
    this.#display.wasRendered = edition !== undefined
    const isStale = edition !== undefined && isStaleFromTheStart(edition.stamp)
    return this.#describe(display, edition, this.mayFetch && (!edition || isStale), isStale)
  }

  #withEdits(edition: Edition | undefined): Edition | undefined {
    const edited = edition && this.place?.overlay?.apply(edition, edition.rowCount)
    return edited instanceof Edition ? edited : edition
  }

  #describe(display: Display, edition: Edition | undefined, isFetching: boolean, isStale: boolean): Snapshot {
    const { error, source } = display
    const { items, itemAt } = display.rowsOf(edition)
    return {
      items,
      itemAt,
      total: edition?.length,
      version: edition?.head.version,
      meta: edition?.head.meta,
      hasMore: items.length < (edition?.length ?? 0),
      status: error ? 'error' : edition ? 'success' : 'pending',
      error,
      isLoading: isFetching && !edition,
      isLoadingMore: edition !== undefined && (this.#feed?.isLoadingMore ?? false),
      isFetching,
      isStale,
      source,
      loadMore: this.loadMore,
      loadRange: this.loadRange,
      refetch: this.refetch,
    }
  }

  get #pageSize(): number {
    return this.options.pageSize ?? this.#source?.maxLimit ?? DEFAULT_MAX_LIMIT
  }

  #isFresh({ stamp, head, outdated }: Edition): boolean {
    return (
      !outdated &&
      !head.doubted &&
      !head.provisional &&
      freshnessOf(stamp, this.core.now(), this.#source ?? undefined).state === 'fresh'
    )
  }

  #show(span: Span, kind: 'more' | 'range'): Promise<void> {
    // A virtual list asks from an effect, which is not the app asking for data again after a sign-out.
    if (!this.mayFetch) return Promise.resolve()
    return this.whileSubscribed(() => this.#ensureFeed()?.show(span, kind))
  }

  #ensureFeed(): Feed | undefined {
    const source = this.#source
    if (!this.path || !source) return undefined
    this.#feed ??= this.#parked?.resume()
    this.#parked = undefined
    return (this.#feed ??= new Feed(ListSession.find(this.core, this.path, source), this.#display, {
      source: () => this.#source ?? source,
      pageSize: () => this.#pageSize,
      mayFetch: () => this.mayFetch,
      changed: () => this.publish(),
    }))
  }

  #closeFeeds(): void {
    this.#feed?.close()
    this.#parked?.close()
    this.#feed = this.#parked = undefined
  }
}
