import { readDirectives, wrongOption, type Directives } from '#common'
import type { SharedRequest } from '../requests/shared-request.js'
import { shareStructure } from '../sharing.js'
import { Edition, newGeneration, type Head } from './edition.js'
import { requestFor, type Reader } from './reader.js'
import type { ListSession } from './session.js'
import { DEFAULT_MAX_LIMIT, type ListSource, type ListVersion } from './source.js'
import type { Span } from './spans.js'

// Decides which edition of a list is the current one.

const MAX_BLOCK_SIZE = 100

/** Afterwards the session's current edition is the source's: a checked one or, without versions, an empty one. */
export async function renew(session: ListSession, reader: Reader): Promise<void> {
  const { source } = reader
  if (source.version) return (session.check ?? startCheck(session, reader)).wait(reader)
  const { current } = session
  if (!current?.isTrusted || current.length !== undefined)
    replaceEdition(session, source, {}, undefined, session.core.now())
}

/** Ends when the rows of `spans` are vouched for and stored, or the edition is no longer the current one. */
export async function verify(
  session: ListSession,
  edition: Edition,
  spans: readonly Span[],
  reader: Reader,
): Promise<void> {
  // A check vouches only for the pages that arrived before it started, so one that is joined may not be enough.
  while (edition === session.current && !edition.outdated && edition.hasUnverified(spans)) {
    if (reader.source.version) await renew(session, reader)
    else vouchFor(session, edition, edition.unverified, reader.source)
  }
}

/** Takes in a version that was learned elsewhere. */
export function noteVersion(session: ListSession, version: string, source: ListSource): void {
  const edition = session.stored
  if (!edition?.isTrusted || edition.head.version === undefined) return
  if (isSuperseded(edition, version, session.core.now())) return
  if (edition.head.version === version) {
    const now = session.core.now()
    edition.stamp = { ...edition.stamp, at: now, order: now }
    session.store(edition, [], source)
  } else if (!edition.head.doubted) {
    edition.head = { ...edition.head, doubted: true }
    session.store(edition, [], source)
    session.tell('doubted')
  }
}

function startCheck(session: ListSession, reader: Reader): SharedRequest<void> {
  const { source } = reader
  const request = (session.check = requestFor(session.core, session.path, reader))
  const edition = session.current
  const pages = edition?.unverified ?? []
  const release = (): void => {
    if (session.check === request) session.check = undefined
  }
  return request.start({
    attempt: ({ signal }) => source.version?.({ signal }),
    land(answer) {
      release()
      takeVersion(session, source, toVersion(answer), request.order, session.current === edition ? pages : [])
      session.tell('changed')
    },
    fail: release,
    abandon: release,
  })
}

function takeVersion(
  session: ListSession,
  source: ListSource,
  answer: ListVersion<unknown>,
  order: number,
  pages: Span[],
): void {
  const at = session.core.now()
  const directives = answer.headers && readDirectives(answer.headers, at)
  const { current, stored } = session
  const lags = isSuperseded(current, answer.version, at)
  const { version, meta } = current && lags ? current.head : answer
  if (current?.isTrusted && current.head.version === version && (lags || !current.head.provisional)) {
    const terms = session.termsFor(source, directives)
    current.head = { ...current.head, meta: shareStructure(current.head.meta, meta), doubted: undefined }
    current.stamp = {
      ...current.stamp,
      at,
      order,
      directives,
      terms: current.refused ? { ...terms, store: false } : terms,
    }
    if (pages.length > 0 || current === stored) vouchFor(session, current, pages, source)
    return
  }
  const head = { version, meta, ...afterEdits(current?.head.superseded, answer.version, lags, at) }
  const edition = replaceEdition(session, source, head, directives, order)
  // Rows that are merely distrusted stay until there are new ones, since they may stand in for an error.
  if (stored && stored.head.version !== version) session.store(edition, [], source)
}

function isSuperseded(edition: Edition | undefined, version: string, now: number): boolean {
  const superseded = edition?.head.superseded
  return superseded !== undefined && now < superseded.until && superseded.versions.includes(version)
}

/** A version that is neither an old one nor the last edit's own may be a step on the way, so the source is asked again. */
function afterEdits(
  known: Head['superseded'],
  version: string,
  lags: boolean,
  now: number,
): Pick<Head, 'provisional' | 'superseded'> {
  if (!known || now >= known.until) return {}
  if (lags) return { provisional: true, superseded: known }
  if ((known.awaited ?? version) === version)
    return { superseded: { versions: known.versions, until: known.until } }
  return { provisional: true, superseded: { ...known, versions: [...known.versions, version] } }
}

function vouchFor(session: ListSession, edition: Edition, pages: readonly Span[], source: ListSource): void {
  edition.unverified = edition.unverified.filter((page) => !pages.includes(page))
  session.store(edition, pages, source)
}

function replaceEdition(
  session: ListSession,
  source: ListSource,
  head: Omit<Head, 'blockSize'>,
  directives: Directives | undefined,
  order: number,
): Edition {
  if (session.current) session.current.outdated = true
  const blockSize = Math.min(source.maxLimit ?? DEFAULT_MAX_LIMIT, MAX_BLOCK_SIZE)
  const generation = newGeneration()
  const terms = session.termsFor(source, directives)
  return (session.current = new Edition(
    { ...head, blockSize },
    { at: session.core.now(), order, terms, directives, generation },
  ))
}

function toVersion(answer: string | ListVersion<unknown> | undefined): ListVersion<unknown> {
  if (typeof answer === 'string') return { version: answer }
  if (typeof answer?.version === 'string') return answer
  throw wrongOption("the result of a list's version()", answer, 'a string or { version, meta, headers }')
}
