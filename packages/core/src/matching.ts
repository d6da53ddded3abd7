import type { Core } from './core.js'
import { findRecords } from './disk/search.js'
import type { Shelf } from './disk/shelf.js'
import { pathToId, pathToKey, type KeyParts, type Path } from './keys/key.js'
import { matchesKey, matchesTags, type Matcher } from './keys/match.js'
import { all, andThen, run, wait, type Eventually, type Steps } from './runtime/steps.js'
import type { Slot } from './slot.js'

/** The slots in use that match. A tag counts whether the entry, its request or one of its watchers has it. */
export function findSlots(root: Slot | undefined, matcher: Matcher): Slot[] {
  const top = root?.find(matcher.prefix)
  if (!top) return []
  const slots = matcher.exact ? [top].filter((slot) => slot.inUse) : top.collect()
  const byKey =
    matcher.pattern || matcher.predicate ? slots.filter((slot) => matchesKey(matcher, slot.path)) : slots
  return matcher.tags ? byKey.filter((slot) => isTagged(slot, matcher)) : byKey
}

export function isTagged({ entry, request, observers }: Slot, matcher: Matcher): boolean {
  const policies = [
    entry?.terms,
    request?.policy,
    ...Array.from(observers ?? [], (observer) => observer.policy()),
  ]
  return policies.some((policy) => matchesTags(matcher, policy?.tags))
}

export function listKeys(core: Core, matcher: Matcher): Eventually<KeyParts[]> {
  const { scope, root, disk, epoch } = core
  disk.clears.checkNow()
  const paths = new Map<string, Path>()
  for (const { entry, path } of findSlots(root, matcher)) {
    if (entry && matchesTags(matcher, entry.terms.tags)) paths.set(pathToId(path), path)
  }
  // Not through `connection.reading`: missing its deadline would make the app's own reads skip the store.
  function* search(shelf: Shelf): Steps<Path[]> {
    yield* wait(shelf.connection.settled())
    if (shelf === disk.home) yield* wait(disk.clears.checkInTurn(shelf.connection))
    return yield* findRecords(shelf, scope, matcher, disk.pendingReads)
  }
  const onDisk = disk.shelves.map((shelf) => run(search(shelf)))
  return andThen(all(onDisk), (found) => {
    if (scope !== core.scope) return []
    if (epoch !== core.epoch) return listKeys(core, matcher)
    for (const path of found.flat()) {
      // Memory wins, also about which tags a key has.
      if (!root.find(path)?.entry) paths.set(pathToId(path), path)
    }
    return Array.from(paths.values(), pathToKey)
  })
}
