import type { Core } from '../core.js'
import { andThen, settle, wait, type Eventually, type Steps } from '../runtime/steps.js'
import { evictionOrder } from './eviction.js'
import type { Shelf } from './shelf.js'
import { batchContext } from './write.js'

/** The disk's part of a clear. The marker goes first, so that a clear that is cut short still holds. */
export function emptyDisk(core: Core, scope: string | undefined, refetch: boolean): Eventually<void> {
  const { addresses, clears, home, pendingReads, shelves } = core.disk
  const at = clears.add(scope, refetch, core.now())
  pendingReads.outdateAll()
  if (!home || shelves.length === 0) return undefined

  function* empty(shelf: Shelf): Steps<void> {
    const listed = yield* wait(shelf.listOrRecall())
    yield* shelf.removeAll(
      listed.filter((address) => scope === undefined || addresses.scopeOf(address) === scope),
    )
  }
  // An asynchronous store tells only now of clears from before the clock was set back. This one must follow them.
  const dateAfter = (latest: number): void => {
    if (latest < at || latest <= core.now()) return
    clears.add(scope, refetch, core.now())
    core.tabs.send({ type: 'clear', marker: clears.text })
  }
  const marked = home.inTurn(() => clears.save(home.connection, dateAfter))
  const emptied = shelves.map((shelf) => shelf.inTurn(() => empty(shelf)))
  return andThen(marked, (outcome) =>
    settle([...emptied, outcome !== 'saved' && home.inTurn(() => forceMarker(core, home))]),
  )
}

/** Without the marker another tab's queued write would be readable, so it is worth other scopes' records. */
function* forceMarker(core: Core, home: Shelf): Steps<void> {
  const context = batchContext(core)
  if ((yield* context.clears.save(home.connection)) !== 'full') return
  yield* home.takeStock()
  for (const { address } of evictionOrder(home.ledger, context)) {
    yield* home.remove(address)
    context.evicted(address)
    if ((yield* context.clears.save(home.connection)) !== 'full') return
  }
}
