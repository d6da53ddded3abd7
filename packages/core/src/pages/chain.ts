import { toError } from '../errors.js'
import { sameFields } from '../watch/publisher.js'
import type { PagesSource } from './api.js'
import type { Link } from './link.js'
import { isCursor, sameCursor } from './source.js'

/**
 * A run of pages, each reached from the one before. When a refetched page leads elsewhere, the rest is replaced.
 * It starts no request, so it is safe in a render and in a notice.
 */
export class Chain {
  links: Link[] = []
  /** The page before the first, until it has data. */
  before: Link | undefined
  wanted = 1
  /** Stays as it is while the chain is being replaced, so that old and new pages are never joined. */
  pages: readonly unknown[] = []
  /** What one of the source's cursor functions threw. */
  error: Error | undefined
  #replacing = false
  readonly #source: () => PagesSource | null
  readonly #link: (cursor: unknown) => Link

  constructor(source: () => PagesSource | null, link: (cursor: unknown) => Link) {
    this.#source = source
    this.#link = link
  }

  get everyLink(): Link[] {
    return this.before ? [...this.links, this.before] : this.links
  }

  get last(): Link | undefined {
    return this.links[this.links.length - 1]
  }

  /** Shows the same pages as `other`, wherever the reader has scrolled to. */
  continueFrom(other: Chain): void {
    this.links = other.links.map((link) => link.copy())
    this.wanted = other.wanted
    this.pages = other.pages
    this.#replacing = other.#replacing
  }

  cursorFrom(link: Link | undefined, way: 'nextCursor' | 'previousCursor', page = link?.state.data): unknown {
    try {
      const cursor: unknown =
        link && page !== undefined ? this.#source()?.[way]?.(page, link.cursor) : undefined
      // Some APIs mark the end by giving the same cursor again.
      return sameCursor(cursor, link?.cursor) ? undefined : cursor
    } catch (error) {
      this.error ??= toError(error)
      return undefined
    }
  }

  /** Adds the pages that follow, for as long as `isHeld` says that memory has them. */
  extendOver(isHeld: (cursor: unknown) => boolean): void {
    while (this.links.length < (this.#source()?.maxPages ?? Infinity)) {
      const cursor = this.cursorFrom(this.last, 'nextCursor')
      if (!isCursor(cursor) || this.links.some((link) => sameCursor(link.cursor, cursor))) break
      if (!isHeld(cursor) || !this.#link(cursor).hasData) break
      this.wanted++
      this.arrange()
    }
  }

  /** Works out which pages to show. */
  arrange(): void {
    const source = this.#source()
    if (!source) return
    const before = this.everyLink.slice()
    const maxPages = source.maxPages ?? Infinity
    if (this.links.length === 0) this.links = [this.#link(source.initialCursor)]
    if (this.before?.hasData) {
      this.before.ledTo = this.cursorFrom(this.before, 'nextCursor')
      this.links = [this.before, ...this.links].slice(0, maxPages)
      this.wanted = this.links.length
      this.before = undefined
    }
    this.#followCursors()
    if (this.links.length > maxPages && this.links.every((link) => link.hasData)) {
      this.links = this.links.slice(-maxPages)
      this.wanted = maxPages
    }
    const kept = new Set(this.everyLink)
    for (const link of before) if (!kept.has(link)) link.leave()
    this.#showLoaded()
  }

  #followCursors(): void {
    const links = this.links
    for (let index = 0, link = links[0]; link?.hasData; link = links[++index]) {
      const next = this.cursorFrom(link, 'nextCursor')
      if (index + 1 < links.length && !sameCursor(next, link.ledTo)) {
        links.length = index + 1
        this.#replacing = true
      }
      link.ledTo = next
      if (index + 1 < links.length) continue
      if (isCursor(next) && links.length < this.wanted) links.push(this.#link(next))
      else this.wanted = links.length
    }
  }

  #showLoaded(): void {
    const missing = this.links.findIndex((link) => !link.hasData)
    if (missing < 0) this.#replacing = false
    const loaded = (missing < 0 ? this.links : this.links.slice(0, missing)).map((link) => link.state.data)
    const isSame = loaded.length === this.pages.length && sameFields(loaded, this.pages)
    if (!isSame && (!this.#replacing || missing === 0)) this.pages = loaded
  }
}
