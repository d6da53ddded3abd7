import { isPromiseLike } from '#common'
import type { Core } from '../core.js'
import type { Entry } from '../entry.js'
import type { Tier } from '../events.js'
import { toPath, type Path } from '../keys/key.js'
import type { Notice } from '../observer.js'
import { freshnessOf } from '../policy/freshness.js'
import type { Policy } from '../policy/policy.js'
import { startRequest } from '../requests/loader.js'
import { lookUpFor, standIn } from '../requests/query.js'
import type { SharedRequest } from '../requests/shared-request.js'
import { countMiss, isStorable, markUsed, recordHit, tierOf } from '../tiers.js'
import { Interest } from './interest.js'
import { LiveView, WATCHED_RETRIES } from './live-view.js'
import {
  assertWatchedQuery,
  sameSchedule,
  type QuerySnapshot,
  type QueryWatcher,
  type WatchedQuery,
  type WatchState,
} from './options.js'
import { Presentation, sameSnapshot } from './presentation.js'
import { isStaleFromTheStart, renderedRoot } from './rendered.js'

export const pathOf = ({ key }: WatchedQuery): Path | undefined => (key === null ? undefined : toPath(key))

export function createQueryWatcher(core: Core, query: WatchedQuery): KeyWatcher {
  assertWatchedQuery(query)
  return new KeyWatcher(core, pathOf(query), query)
}

/** What loaded a key while the render was suspended. */
export interface Forerunner {
  readonly watcher: KeyWatcher
  readonly isOver: boolean
  /** A render that took its outcome has committed. */
  mounted(): void
}

export class KeyWatcher
  extends LiveView<QuerySnapshot<unknown>, WatchedQuery>
  implements QueryWatcher<unknown>
{
  /** Its own reference, so that what is shown stays through expiry, eviction and failed refreshes. */
  held: Entry | undefined
  #source: WatchState['source']
  #error: Error | undefined
  #presentation: Presentation | undefined
  /** `'hit'` is a hit that is counted on subscribing, since a render may be repeated or thrown away. */
  #firstLook: 'not-yet' | 'server' | 'hit' | 'done' = 'not-yet'
  /** What a suspended render waited for. It needs no second request on mounting, however short its ttl. */
  #awaited: Entry | undefined
  #forerunner: Forerunner | undefined
  #diskRead: Promise<unknown> | undefined
  #interest: Interest | undefined
  /** The entry of the last snapshot, if that showed it as it is: with no error and no optimistic layer. */
  #shown: Entry | undefined
  /** That entry never goes stale by itself, so the clock need not be read. */
  #staysFresh = false

  readonly refetch = (): Promise<void> => {
    const { path } = this
    if (!path || this.options.mode === 'cache-only') return Promise.resolve()
    if (!this.slot) this.catchUp()
    // First, so that subscribing joins this request and does not start another.
    const request = this.#request(path, { anew: true })
    return this.whileSubscribed(() => request.promise)
  }

  update<Raw, Data>(next: WatchedQuery<Raw, Data, unknown>): KeyWatcher {
    const query = next as WatchedQuery
    if (query === this.options) return this
    assertWatchedQuery(query)
    const path = pathOf(query)
    const sameKey = this.hasPath(path)
    if (sameKey && sameSchedule(this.options, query)) {
      if (query.select !== this.options.select || query.ttl !== this.options.ttl) this.#shown = undefined
      this.options = query
      return this
    }
    const { data, isPlaceholder } = this.getSnapshot()
    const successor = new KeyWatcher(this.core, path, query)
    if (sameKey && this.held) successor.#adopt(this.held, this.#source)
    else if (query.keepPreviousData)
      successor.#presented.previous = isPlaceholder ? this.#presented.previous : data
    return successor
  }

  policy(): Policy {
    return this.path ? this.core.rules.policyFor(this.path, this.options) : this.options
  }

  inherit(forerunner: Forerunner): void {
    const { watcher } = forerunner
    if (!watcher.held) return
    this.catchUp()
    this.#forerunner = forerunner
    this.#error = watcher.#error
    this.#adopt((this.#awaited = watcher.held), watcher.#source)
  }

  /** The entry in its server snapshot. */
  get rendered(): Entry | undefined {
    return (this.path && renderedRoot(this.core)?.find(this.path)?.entry) ?? this.#awaited
  }

  protected override isSame(a: QuerySnapshot<unknown>, b: QuerySnapshot<unknown>): boolean {
    return sameSnapshot(a, b)
  }

  protected override isUnchanged({ isStale, isFetching }: QuerySnapshot<unknown>): boolean {
    const entry = this.#shown
    const slot = entry?.slot
    if (!entry || !slot || entry !== this.held || slot.overlay || this.isBehind) return false
    if (entry.invalidatedAt !== undefined)
      return isStale && isFetching && (slot.request !== undefined || (this.due && this.#mayRequest))
    return !isStale && !isFetching && !slot.request && (this.#staysFresh || this.#isFresh(entry))
  }

  protected override look(): void {
    const { path, core, held } = this
    if (!path || held?.slot) return
    // Unobserved, it cannot know whether an entry that left memory was deleted, replaced or only evicted.
    if (held && (!isStorable(held) || (held === this.#awaited && !this.place?.entry))) return
    this.held = this.#source = undefined
    const hasAsked = !held && (this.#firstLook === 'hit' || this.#firstLook === 'done')
    this.#consider(
      hasAsked
        ? this.place?.entry
        : (lookUpFor(core, path, this.options, { wait: false }) as Entry | undefined),
    )
  }

  protected override load(evenIfFresh: boolean): void {
    const { path } = this
    if (!path || this.#diskRead) return
    const found = this.held ? undefined : lookUpFor(this.core, path, this.options, { wait: true })
    if (!isPromiseLike(found)) return this.#loadWith(path, found, evenIfFresh)
    const read: Promise<unknown> = (this.#diskRead = found.then(() => {
      if (this.#diskRead !== read) return
      this.#diskRead = undefined
      this.#loadWith(path, this.slot?.entry, evenIfFresh)
      this.publish()
    }))
  }

  protected override start(): void {
    super.start()
    this.#forerunner?.mounted()
  }

  protected reset(): void {
    this.held = this.#awaited = this.#source = this.#error = undefined
    this.#presentation = this.#diskRead = this.#forerunner = undefined
    this.#firstLook = 'not-yet'
    this.#interest?.moveTo(undefined)
  }

  protected override letGo(): void {
    this.#diskRead = undefined
    this.#interest?.fade(this.core)
  }

  protected override hear(notice: Notice): void {
    const entry = this.slot?.entry
    if (notice.type === 'written') {
      this.#adopt(notice.entry, notice.source)
      this.#error = this.#diskRead = undefined
    } else if (notice.type === 'failed') {
      this.#error = notice.error
      this.#shown = undefined
      if (!this.held && entry && standIn(this.core, entry, notice.error, this.options))
        this.#adopt(entry, tierOf(entry))
    } else if (notice.type === 'invalidated' && this.held) {
      this.held.invalidatedAt = notice.at
    } else if (notice.type === 'policy' && this.held && entry) {
      this.held = entry
    }
    if (this.due) this.#awaited = undefined
    // Its interest moves on to a later request, and ends with the last.
    if (this.#interest?.request) this.#interest.moveTo(this.slot?.request?.shared, this.#retries)
  }

  protected compose(): QuerySnapshot<unknown> {
    const { held } = this
    const place = this.slot ?? held?.slot ?? this.place
    const isStale = held !== undefined && !this.#isFresh(held)
    const aboutToLoad = this.slot ? this.due || this.#diskRead !== undefined : !this.#error
    const isFetching =
      place?.request !== undefined ||
      (aboutToLoad && (!held || (isStale && !this.#isAwaited)) && this.#mayRequest)
    const value = place?.overlay ? place.overlay.apply(held?.value) : held?.value
    this.#shown = place?.overlay || this.#error ? undefined : held
    this.#staysFresh = held?.terms.ttl === Infinity && this.options.ttl === undefined
    return this.#describe(value, held !== undefined, this.#error, isFetching, isStale, this.#source)
  }

  protected composeForServer(): QuerySnapshot<unknown> {
    const entry = this.rendered
    if (entry && this.#firstLook === 'not-yet') this.#firstLook = 'server'
    const isStale = entry !== undefined && isStaleFromTheStart(entry)
    const isFetching = this.#mayRequest && (!entry || isStale)
    return this.#describe(
      entry?.value,
      entry !== undefined,
      undefined,
      isFetching,
      isStale,
      entry && 'memory',
    )
  }

  #describe(
    value: unknown,
    isHeld: boolean,
    error: Error | undefined,
    isFetching: boolean,
    isStale: boolean,
    source: WatchState['source'],
  ): QuerySnapshot<unknown> {
    const isEmpty = !isHeld && value === undefined
    const plain: QuerySnapshot<unknown> = {
      data: value,
      error,
      status: error ? 'error' : isEmpty ? 'pending' : 'success',
      isLoading: isFetching && isEmpty && !error,
      isFetching,
      isStale,
      isPlaceholder: false,
      source,
      refetch: this.refetch,
    }
    if (isEmpty) return this.#presented.ofNothing(plain, this.options)
    return this.options.select ? this.#presented.ofValue(plain, this.options) : plain
  }

  get #presented(): Presentation {
    return (this.#presentation ??= new Presentation())
  }

  /** Shows an entry from the tiers if its policy allows, or if the server's render has shown the key already. */
  #consider(entry: Entry | undefined): void {
    const { mode } = this.options
    const wasShown = this.#firstLook === 'server'
    this.#firstLook = 'done'
    if (!entry) return
    if (
      wasShown ||
      (mode !== 'network-first' &&
        mode !== 'reload' &&
        freshnessOf(entry, this.core.now(), this.options).servable)
    ) {
      this.#adopt(entry, tierOf(entry))
      this.#firstLook = 'hit'
    }
  }

  #loadWith(path: Path, found: Entry | undefined, evenIfFresh: boolean): void {
    const { core } = this
    if (!this.held && !this.halted) this.#consider(found)
    const { held } = this
    if (held && this.#firstLook === 'hit') {
      const now = core.now()
      this.#firstLook = 'done'
      markUsed(core, held, now)
      const freshness = freshnessOf(held, now, this.options)
      recordHit(core, path, this.#source as Tier, freshness)
      if (freshness.state === 'fresh' && !evenIfFresh) return
    }
    if (this.#interest?.request || !this.#mayRequest) return
    if (held && !evenIfFresh && (this.#isAwaited || this.#isFresh(held))) return
    if (!held) countMiss(core, path)
    this.#request(path, { anew: false })
  }

  #adopt(entry: Entry, source: WatchState['source']): void {
    this.held = entry
    this.#source = source
    this.#shown = undefined
    if (this.#presentation) this.#presentation.previous = undefined
  }

  #isFresh(entry: Entry): boolean {
    // `freshnessOf` would say the same of an invalidated entry, but only after the clock was read.
    return (
      entry.invalidatedAt === undefined && freshnessOf(entry, this.core.now(), this.options).state === 'fresh'
    )
  }

  get #isAwaited(): boolean {
    return this.#forerunner?.isOver === false && this.held === this.#awaited && !this.place?.request
  }

  get #mayRequest(): boolean {
    return this.mayFetch && this.options.mode !== 'cache-only'
  }

  get #retries(): number {
    return this.options.retry ?? WATCHED_RETRIES
  }

  #request(path: Path, { anew }: { anew: boolean }): SharedRequest<Entry> {
    const { options, place } = this
    if (!this.held) this.#error = undefined
    const held = place?.entry ?? this.held
    const start = {
      held,
      retries: this.#retries,
      timeout: options.timeout,
      alone: anew || options.mode === 'reload',
    }
    const request =
      (anew ? undefined : place?.request?.shared) ?? startRequest(this.core, path, options, start)
    // Not `request` itself, which the fetcher or a listener may have superseded already.
    ;(this.#interest ??= new Interest()).moveTo(this.place?.request?.shared, this.#retries)
    return request
  }
}
