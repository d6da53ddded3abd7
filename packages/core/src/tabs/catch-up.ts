import type { Core } from '../core.js'
import type { Found } from '../disk/record.js'
import { isLater, type Entry } from '../entry.js'
import { notify } from '../observer.js'
import { andThen, type Eventually } from '../runtime/steps.js'
import type { Slot } from '../slot.js'
import { forget } from '../tiers.js'
import { considerRecord, slotAt, takeRecord } from './receive.js'

/** A page in the back/forward cache has heard no messages, so the shared stores know better than its memory. */
export function catchUp(core: Core, leftAt: number): void {
  const { disk, flusher } = core
  disk.pendingReads.outdateAll()
  void disk.clears.check()
  const slots = Array.from(core.roots.values()).flatMap((root) => root.collect())
  // Any of the missed messages may have superseded a request from before. A refetch on focus is newer.
  for (const slot of slots) if (slot.request && slot.request.shared.order <= leftAt) startOver(slot)
  // The flush that began on leaving may only finish now.
  void andThen(flusher.settled(), () => {
    for (const slot of slots) {
      const { entry } = slot
      if (entry && !isShared(core, entry)) continue
      if (!slot.observers && (!entry || entry.isOnDisk)) {
        forget(core, slot)
        continue
      }
      void andThen(disk.read(slot.scope, slot.path), (found) => {
        if (slot.entry !== entry) return
        if (found) follow(core, slot, found)
        else if (entry?.isOnDisk) drop(core, slot)
      })
    }
  })
}

/**
 * Another tab's change has reached this tab's localStorage. Its message often comes sooner, and what is read in
 * between is the old value, which would stay in memory.
 */
export function hearStorage(core: Core, address: string): void {
  const { disk, tabs } = core
  if (address === disk.addresses.clearMarker) return disk.clears.checkNow()
  const slot = disk.addresses.isOfThisVersion(address) ? slotAt(core, address) : undefined
  const entry = slot?.entry
  if (!entry || !isShared(core, entry) || !disk.shelfFor(entry.terms.persist)?.connection.synchronous) return
  const found = disk.readNow(slot.scope, slot.path)
  if (found) return follow(core, slot, found)
  // Only a message tells a delete from an eviction, which is no reason to forget a value.
  const wasDeleted = entry.order <= (tabs.recentDeleteAt ?? -Infinity)
  if (!entry.isOnDisk || (tabs.isOpen && !wasDeleted)) return
  void andThen(disk.overflow && disk.read(slot.scope, slot.path), (moved) => {
    if (!moved && slot.entry === entry) drop(core, slot)
  })
}

/** Replaces an entry that came from elsewhere, if the stores turn out to have a newer one. */
export function preferStored(core: Core, slot: Slot, entry: Entry): Eventually<void> {
  return andThen(core.disk.read(slot.scope, slot.path), (found) => {
    if (found && slot.entry === entry && isLater(found.record.meta.order, entry.order, core.now()))
      takeRecord(core, slot, found)
  })
}

/** Whether the entry has been flushed to a store that other tabs write to. */
function isShared({ disk }: Core, { terms, slot }: Entry): boolean {
  const shelf = disk.shelfFor(terms.persist)
  return shelf !== undefined && shelf.name !== 'session' && !slot?.isDirty
}

function follow(core: Core, slot: Slot, found: Found): void {
  const { order, invalidatedAt } = found.record.meta
  const held = slot.entry
  if (!held || isLater(order, held.order, core.now())) considerRecord(core, slot, found)
  const { entry, request } = slot
  if (invalidatedAt === undefined || !held || entry?.order !== order) return
  if (invalidatedAt <= (held.invalidatedAt ?? -Infinity)) return
  if (request && !isLater(request.shared.order, invalidatedAt, core.now())) slot.request = undefined
  entry.invalidatedAt = invalidatedAt
  notify(slot, { type: 'invalidated', at: invalidatedAt })
}

function drop(core: Core, slot: Slot): void {
  forget(core, slot)
  startOver(slot)
}

function startOver(slot: Slot): void {
  slot.request = undefined
  slot.prune()
  notify(slot, { type: 'dropped', refetch: true })
}
