import type { Meta } from '../entry.js'
import type { Path } from '../keys/key.js'
import { matchesKey, matchesTags, type Matcher } from '../keys/match.js'
import { all, wait, type Steps } from '../runtime/steps.js'
import { tryToRun } from './connection.js'
import type { PendingReads } from './pending-reads.js'
import type { DiskRecord, Found } from './record.js'
import type { Shelf, Verdict } from './shelf.js'

/** How many records are read at once from an asynchronous store. */
const BATCH = 100

export interface Change {
  scope: string
  matcher: Matcher
  /** Keys that matched by a tag in memory. Their records may be older, and lack the tag that matched. */
  alsoPaths?: readonly Path[]
  judge(this: void, path: Path, record: DiskRecord): Verdict
}

/** The records that match by key, by address. */
function* candidates(shelf: Shelf, scope: string, matcher: Matcher): Steps<Map<string, Path>> {
  const { addresses } = shelf
  if (matcher.exact) return new Map([[addresses.of(scope, matcher.prefix), matcher.prefix]])
  const found = new Map<string, Path>()
  for (const address of yield* wait(shelf.listOrRecall(addresses.below(scope, matcher.prefix)))) {
    const path = addresses.pathOf(address)
    if (path && matchesKey(matcher, path)) found.set(address, path)
  }
  return found
}

/** Carries out the judge's verdict on each match, and gives their keys. */
export function* changeRecords(
  shelf: Shelf,
  { scope, matcher, alsoPaths = [], judge }: Change,
): Steps<Path[]> {
  const paths = yield* candidates(shelf, scope, matcher)
  if (paths.size === 0) return []
  const matchedInMemory = new Set(alsoPaths.map((path) => shelf.addresses.of(scope, path)))
  const changed: Path[] = []
  const unread = yield* shelf.review([...paths.keys()], (address, record) => {
    const path = paths.get(address)
    if (!path || !(matchesTags(matcher, record.meta.terms.tags) || matchedInMemory.has(address)))
      return undefined
    changed.push(path)
    return judge(path, record)
  })
  // Left alone, they would be trusted once the store works again.
  yield* shelf.removeAll(unread)
  return changed
}

/** The keys of the records that match. Looking changes nothing in the store. */
export function* findRecords(
  shelf: Shelf,
  scope: string,
  matcher: Matcher,
  pendingReads: PendingReads,
): Steps<Path[]> {
  const paths = yield* candidates(shelf, scope, matcher)
  // The listing vouches that a record is there, but not for its tags. An exact key was not listed.
  const isKnown = (address: string): boolean =>
    !matcher.tags && !matcher.exact && shelf.ledger.lines.has(address)
  const unknown = [...paths.keys()].filter((address) => !isKnown(address))
  for (let start = 0; start < unknown.length; start += BATCH) {
    const batch = unknown.slice(start, start + BATCH)
    const metas = yield* wait(all(batch.map((address) => tryToRun(meet(shelf, address, pendingReads)))))
    for (const [index, address] of batch.entries()) {
      const meta = metas[index]
      if (!meta || !matchesTags(matcher, meta.terms.tags)) paths.delete(address)
    }
  }
  return [...paths.values()]
}

/** Enters a record in the ledger, where `inspect` finds it. A damaged one is left for the next read or sweep. */
export function* meet(shelf: Shelf, address: string, pendingReads: PendingReads): Steps<Meta | undefined> {
  const end = pendingReads.begin(address)
  let found: Found | undefined
  try {
    found = yield* wait(shelf.peek(address))
  } finally {
    if (!end() && found) shelf.ledger.note(address, found.bytes, found.record.meta)
  }
  return found?.record.meta
}
