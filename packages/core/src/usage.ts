import type { Cache } from './api.js'
import { coreOf } from './core.js'
import { orUndefined, tryToRun } from './disk/connection.js'
import type { PendingReads } from './disk/pending-reads.js'
import { meet } from './disk/search.js'
import type { Shelf } from './disk/shelf.js'
import type { StoreName } from './policy/policy.js'
import { startPausing } from './runtime/scheduler.js'
import { all, type Steps } from './runtime/steps.js'

/** How many records are read between two looks at the clock. */
const CHUNK = 100

/** How full one tier is. */
export interface TierUsage {
  /** `bulk` is listed only where it is a store of its own. */
  name: 'memory' | StoreName
  entries: number
  /** At two bytes a character. */
  bytes: number
  maxEntries: number
  maxBytes: number
}

/** How full memory and each store are with this cache's entries, of every scope. */
export async function usage(cache: Cache): Promise<TierUsage[]> {
  const { memory, disk, settings } = coreOf(cache)
  const { shelves } = disk
  for (const shelf of shelves) await recount(shelf, disk.pendingReads)
  memory.measure()
  const { maxEntries, maxBytes } = settings.memory
  return [
    { name: 'memory', entries: memory.count, bytes: memory.bytes, maxEntries, maxBytes },
    ...shelves.map(({ name, ledger, maxBytes }) => ({
      name,
      entries: ledger.lines.size,
      bytes: ledger.bytes,
      maxEntries: Infinity,
      maxBytes,
    })),
  ]
}

/** Not through `connection.reading`: missing its deadline would make the app's own reads skip the store. */
async function recount(shelf: Shelf, pendingReads: PendingReads): Promise<void> {
  const { connection, ledger, addresses } = shelf
  await connection.settled()
  const unlisted = new Map(ledger.lines)
  const listed = await orUndefined(() => shelf.list(addresses.prefix))
  if (!listed) return
  for (const address of listed) unlisted.delete(address)
  // What was written during the listing stays.
  for (const [address, line] of unlisted) if (ledger.lines.get(address) === line) ledger.forget(address)

  const unknown = listed.filter((address) => !ledger.lines.has(address))
  function* count(address: string): Steps<true> {
    yield* meet(shelf, address, pendingReads)
    return true
  }
  const pause = startPausing()
  for (let start = 0; start < unknown.length; start += CHUNK) {
    if (start > 0) await pause()
    const met = await all(unknown.slice(start, start + CHUNK).map((address) => tryToRun(count(address))))
    // The store has stopped answering.
    if (!met.includes(true)) return
  }
}
