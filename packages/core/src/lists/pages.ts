import { isPromiseLike, readDirectives, wrongOption } from '#common'
import { throwIfAborted } from '../requests/interrupt.js'
import type { SharedRequest } from '../requests/shared-request.js'
import type { Edition } from './edition.js'
import { requestFor, type Reader } from './reader.js'
import type { ListSession } from './session.js'
import { DEFAULT_MAX_LIMIT, type ListSource, type Page } from './source.js'
import { covers, type Span } from './spans.js'

const PAGES_AT_ONCE = 4

/** Ends when the edition has every row of `spans`, from the tiers or the source, or is outdated. */
export async function fill(
  session: ListSession,
  edition: Edition,
  spans: readonly Span[],
  reader: Reader,
): Promise<void> {
  const restored = session.restore(edition, spans)
  if (isPromiseLike(restored)) await restored
  while (!edition.outdated || edition.lenient) {
    throwIfAborted(reader.signal)
    const requests = nextRequests(session, edition, edition.gapsIn(spans), reader)
    if (requests.length === 0) return
    // All of them end first, so that the pages that did arrive are kept when one fails.
    const outcomes = await Promise.allSettled(requests.map((request) => request.wait(reader)))
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason
  }
}

/** Joins the requests that are under way for the gaps, and starts others for the rest. */
function nextRequests(
  session: ListSession,
  edition: Edition,
  gaps: Span[],
  reader: Reader,
): SharedRequest<void>[] {
  const maxLimit = reader.source.maxLimit ?? DEFAULT_MAX_LIMIT
  // Until a page has told the length, a second one might be asked for in vain.
  const wanted = edition.length === undefined ? 1 : PAGES_AT_ONCE
  const requests = new Set<SharedRequest<void>>()
  for (const [start, end] of gaps) {
    for (let offset = start; offset < end && requests.size < wanted;) {
      const pending = [...edition.pending]
      const running = pending.find(([span]) => covers(span, offset))
      const laterStarts = pending.map(([[from]]) => from).filter((from) => from > offset)
      const span = running?.[0] ?? ([offset, Math.min(end, offset + maxLimit, ...laterStarts)] as const)
      requests.add(running?.[1] ?? startPage(session, edition, span, reader))
      offset = span[1]
    }
  }
  return [...requests]
}

function startPage(session: ListSession, edition: Edition, span: Span, reader: Reader): SharedRequest<void> {
  const [offset, end] = span
  const request = requestFor(session.core, session.path, reader)
  const release = (): void => void edition.pending.delete(span)
  edition.pending.set(span, request)
  return request.start({
    attempt: ({ signal }) => reader.source.page({ offset, limit: end - offset, signal }),
    land(page) {
      release()
      assertPage(page)
      takePage(session, edition, span, page, reader.source)
      session.tell('changed')
    },
    fail: release,
    abandon: release,
  })
}

function takePage(
  session: ListSession,
  edition: Edition,
  span: Span,
  { items, total, headers }: Page<unknown>,
  source: ListSource,
): void {
  const [offset, end] = span
  const isFirst = edition.head.total === undefined
  if (!isFirst && total !== edition.head.total) {
    distrust(session, edition, source)
    if (!edition.lenient) return
  }
  const now = session.core.now()
  const directives = headers && readDirectives(headers, now)
  if (isFirst && !source.version) {
    edition.stamp = { ...edition.stamp, at: now, directives, terms: session.termsFor(source, directives) }
  }
  if (directives?.noStore) {
    edition.refused = true
    edition.stamp = { ...edition.stamp, terms: { ...edition.stamp.terms, store: false } }
  }
  const ranOut = items.length === 0 && offset < total
  edition.head = {
    ...edition.head,
    total,
    end: ranOut ? Math.min(offset, edition.head.end ?? total) : edition.head.end,
  }
  const rows = items.slice(0, Math.min(end, total) - offset)
  edition.add(offset, offset < total ? rows : [])
  edition.unverified = [...edition.unverified, [offset, offset + Math.max(1, rows.length)]]
}

/** The rows have moved, whatever the version says. */
function distrust(session: ListSession, edition: Edition, source: ListSource): void {
  if (edition.outdated) return
  edition.outdated = true
  if (edition !== session.stored) return
  edition.stamp = { ...edition.stamp, invalidatedAt: session.core.now() }
  session.store(edition, [], source)
}

function assertPage(page: Page<unknown> | undefined): void {
  if (!Array.isArray(page?.items)) throw wrongOption("the items of a list's page", page?.items, 'an array')
  if (!Number.isSafeInteger(page.total) || page.total < 0) {
    throw wrongOption("the total of a list's page", page.total, 'the number of rows in the whole list')
  }
}
