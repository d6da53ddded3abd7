import { isPromiseLike } from '#common'
import { toError } from '../errors.js'
import { createAborter } from '../runtime/abort.js'
import { noop, type Cancel } from '../runtime/scheduler.js'
import type { Eventually } from '../runtime/steps.js'
import { countMiss } from '../tiers.js'
import { GRACE } from '../watch/interest.js'
import { WATCHED_RETRIES } from '../watch/live-view.js'
import type { Display } from './display.js'
import type { Edition } from './edition.js'
import { loadRows, standIn, standingOf } from './load.js'
import { fill } from './pages.js'
import type { Reader } from './reader.js'
import type { ListSession, SessionListener } from './session.js'
import type { ListSource } from './source.js'
import type { Span } from './spans.js'
import { renew, verify } from './versions.js'

/** Scrolling that pauses this long has ended its burst. */
const BURST_GAP = 300
/** How often a source that lags behind an edit is asked again. */
const CONFIRM_INTERVAL = 10_000
const EVERY_ROW: Span[] = [[0, Infinity]]

/** The watcher that a feed works for. */
export interface FeedOwner {
  source(): ListSource
  pageSize(): number
  mayFetch(): boolean
  changed(): void
}

/** Loads a watcher's rows through one session, and keeps its display on the session's current edition. */
export class Feed {
  readonly session: ListSession
  readonly #display: Display
  readonly #owner: FeedOwner
  readonly #release: () => void
  readonly #controller = createAborter()
  #refreshing: Promise<void> | undefined
  #filling = 0
  /** The last refresh ended without a steady edition. Following the next one unasked could go on for ever. */
  #unsettled = false
  #cancelVerify: Cancel = noop
  #cancelConfirm: Cancel = noop
  #cancelClose: Cancel | undefined

  constructor(session: ListSession, display: Display, owner: FeedOwner) {
    this.session = session
    this.#display = display
    this.#owner = owner
    this.#release = session.use(owner.source(), (news) => this.#hear(news))
  }

  get isBusy(): boolean {
    return this.#refreshing !== undefined || this.#filling > 0
  }

  get isLoadingMore(): boolean {
    return this.#filling > 0
  }

  /** Shows what the tiers hold, without a request. */
  open(): Eventually<void> {
    const opened = this.#display.showStored(
      this.session,
      this.#owner.source(),
      this.#owner.pageSize(),
      'everywhere',
    )
    return isPromiseLike(opened) ? opened.then(() => this.#changed()) : undefined
  }

  /** Brings the display to the current edition. With `check`, the source is asked which one that is. */
  refresh({ check }: { check: boolean | 'if-stale' }): Promise<void> {
    const running = this.#refreshing
    if (running)
      return check === true ? running.then(() => this.#refreshing ?? this.refresh({ check })) : running
    const opened = this.open()
    if (!opened && !this.#mustCheck(check) && this.#isComplete()) return Promise.resolve()
    if (!this.#display.edition) this.#display.error = undefined

    let done!: () => void
    const refreshing = (this.#refreshing = new Promise((resolve) => (done = resolve)))
    void this.#guard(() => this.#refresh(check, opened)).then(() => {
      this.#refreshing = undefined
      done()
      this.#cancelConfirm()
      if (this.session.current?.head.provisional && !this.#isClosed && !this.#display.error) {
        this.#cancelConfirm = this.session.core.scheduler.after(CONFIRM_INTERVAL, () => this.#confirm())
      }
      this.#hear('changed')
    })
    return refreshing
  }

  /** Adds rows to what is shown. Their version is checked after the burst, behind the display. */
  async show(span: Span, kind: 'more' | 'range'): Promise<void> {
    const display = this.#display
    display.want(span, kind)
    if (!this.#isOnCurrent()) await this.refresh({ check: display.edition ? false : 'if-stale' })
    const { edition } = display
    if (!edition || !this.#isOnCurrent() || this.#isClosed) return
    if (!edition.holds(span)) void this.session.restore(edition, [span], 'memory')
    if (edition.holds(span)) return this.#changed()

    this.#filling++
    this.#changed()
    await this.#guard(() => fill(this.session, edition, [span], this.#reader))
    this.#filling--
    this.#cancelVerify()
    if (edition.unverified.length > 0)
      this.#verifyAfter(this.#owner.source().version ? BURST_GAP : 0, edition)
    this.#hear('changed')
    if (edition.outdated) await this.#refreshing
  }

  /** The watcher has unsubscribed. Unless it is back in a moment, what it loaded is verified and stored. */
  park(): void {
    this.#cancelClose = this.session.core.scheduler.after(GRACE, () => this.close())
    const { edition } = this.#display
    if (edition?.hasUnverified(EVERY_ROW)) this.#verifyDetached(edition)
  }

  resume(): this | undefined {
    this.#cancelClose?.()
    this.#cancelClose = undefined
    if (!this.session.isAttached) this.close()
    return this.#isClosed ? undefined : this
  }

  close(): void {
    this.#cancelClose?.()
    this.#cancelVerify()
    this.#cancelConfirm()
    this.#controller.abort()
    this.#release()
  }

  get #isClosed(): boolean {
    return this.#controller.signal.aborted
  }

  get #reader(): Reader {
    const source = this.#owner.source()
    return { source, retries: source.retry ?? WATCHED_RETRIES, signal: this.#controller.signal }
  }

  #isOnCurrent(): boolean {
    const { edition } = this.#display
    return edition !== undefined && edition === this.session.current && edition.isTrusted
  }

  #isComplete(): boolean {
    const { edition } = this.#display
    const wanted = this.#display.wanted(this.#owner.pageSize())
    return this.#isOnCurrent() && edition?.gapsIn(wanted).length === 0 && !edition.hasUnverified(wanted)
  }

  #mustCheck(check: boolean | 'if-stale'): boolean {
    if (check !== 'if-stale') return check
    return standingOf(this.session, this.session.current, this.#owner.source())?.state !== 'fresh'
  }

  async #refresh(check: boolean | 'if-stale', opened: Eventually<void>): Promise<void> {
    const { session } = this
    const display = this.#display
    const wanted = (): Span[] => display.wanted(this.#owner.pageSize())
    if (opened) await opened
    if (this.#isClosed) return
    if (!display.edition) countMiss(session.core, session.path)
    this.#unsettled = true
    try {
      if (this.#mustCheck(check)) await renew(session, this.#reader)
      const edition = await loadRows(session, wanted, this.#reader, (filled) => {
        if (this.#isClosed) return
        display.show(filled, filled.unverified.length > 0 ? 'network' : 'memory')
        this.#changed()
      })
      this.#unsettled = edition.outdated
    } catch (error) {
      const fallback = display.edition ? undefined : standIn(session, error, this.#owner.source())
      const fromDisk = fallback && (await session.restore(fallback, wanted()))
      if (fallback?.run && !this.#isClosed) display.show(fallback, fromDisk ? 'disk' : 'memory')
      throw error
    }
  }

  /** Puts the outcome of some work on the display. */
  async #guard(work: () => Promise<void>): Promise<void> {
    try {
      await work()
      if (!this.#isClosed) this.#display.error = undefined
    } catch (error) {
      if (!this.#isClosed) this.#display.error = toError(error)
    }
  }

  #verifyAfter(delay: number, edition: Edition): void {
    const check = (): void => {
      // A page that is on its way belongs to the same burst, and will ask again.
      if (delay > 0 && this.#filling > 0) return
      verify(this.session, edition, EVERY_ROW, this.#reader).catch((error: unknown) => {
        if (!this.#isClosed) this.#display.error = toError(error)
        this.#changed()
      })
    }
    if (this.#isClosed) return
    if (delay === 0) check()
    else this.#cancelVerify = this.session.core.scheduler.after(delay, check)
  }

  #verifyDetached(edition: Edition): void {
    const source = this.#owner.source()
    const release = this.session.use(source)
    this.#cancelVerify()
    void verify(this.session, edition, EVERY_ROW, { source, retries: 0 }).catch(noop).finally(release)
  }

  #hear(news: Parameters<SessionListener>[0]): void {
    if (this.#isClosed) return
    // A parked feed has no watcher to close it, and its source may fetch for the next account by now.
    if (news === 'dropped') return this.#cancelClose && this.close()
    if (news === 'edited') return this.#takeEdit()
    const mayFollow = !this.#refreshing && !this.#cancelClose && this.#owner.mayFetch()
    if (mayFollow && news === 'doubted') void this.refresh({ check: 'if-stale' })
    else if (mayFollow && !this.#unsettled && !this.#isOnCurrent()) void this.refresh({ check: false })
    this.#changed()
  }

  #takeEdit(): void {
    const { current } = this.session
    if (current && this.#display.edition) this.#display.show(current, 'memory')
    this.#confirm()
  }

  #confirm(): void {
    if (!this.#cancelClose && this.#owner.mayFetch()) void this.refresh({ check: true })
    this.#changed()
  }

  #changed(): void {
    if (!this.#isClosed) this.#owner.changed()
  }
}
