import type { Core } from './core.js'
import { toEntry, type Found } from './disk/record.js'
import { SMALL_LOCAL } from './disk/spill.js'
import { isLater, type Entry } from './entry.js'
import type { Tier } from './events.js'
import { pathToKey, type Path } from './keys/key.js'
import { notify } from './observer.js'
import { expiresAt, type Freshness } from './policy/freshness.js'
import type { Policy } from './policy/policy.js'
import { defer } from './runtime/scheduler.js'
import type { Eventually } from './runtime/steps.js'
import type { Slot } from './slot.js'

// Memory is the gateway: every read and write of either tier passes through here.

/** What memory or a synchronous store holds for a key, fresh or not. */
export function lookUpNow(core: Core, path: Path, reader?: Policy): Entry | undefined {
  return core.root.find(path)?.entry ?? promote(core, path, core.disk.readNow(core.scope, path), reader)
}

/** Asynchronous stores too. After a clear or a scope change during the wait it gives nothing. */
export function lookUp(core: Core, path: Path, reader?: Policy): Eventually<Entry | undefined> {
  const entry = lookUpNow(core, path, reader)
  if (entry || !core.disk.hasAsyncStore) return entry
  const { epoch } = core
  return core.disk.readLater(core.scope, path, (found) =>
    epoch === core.epoch
      ? (core.root.find(path)?.entry ?? bringBack(core, promote(core, path, found, reader)))
      : undefined,
  )
}

/** A record that was moved out of `local` is in use again, so the next first render should have it. */
function bringBack(core: Core, entry: Entry | undefined): Entry | undefined {
  const wasMoved = core.disk.overflow !== undefined && entry?.terms.persist === 'local'
  if (wasMoved && entry.slot && entry.bytes < SMALL_LOCAL / 2) core.flusher.markDirty(entry.slot)
  return entry
}

function promote(
  core: Core,
  path: Path,
  found: Found | undefined,
  reader: Policy | undefined,
): Entry | undefined {
  const now = core.now()
  if (!found || expiresAt(found.record.meta) <= now) return undefined
  if (core.tabs.hasJustDeleted(path, found.record.meta)) return undefined
  const entry = decode(core, path, found, reader)
  if (!entry) return undefined
  entry.fromDisk = true
  const slot = core.root.ensure(path)
  admit(core, slot, entry, now)
  if (slot.request && isLater(entry.order, slot.request.shared.order, now)) {
    // Another tab asked later. This may be a render, so the request's watchers hear it afterwards.
    slot.request = undefined
    defer(() =>
      notify(
        slot,
        slot.entry ? { type: 'written', entry: slot.entry, source: 'memory' } : { type: 'changed' },
      ),
    )
  }
  return entry
}

/** Gives `undefined` for a record that is of no use. */
export function decode(core: Core, path: Path, found: Found, reader: Policy | undefined): Entry | undefined {
  try {
    const entry = toEntry(found.record, core.rules.policyFor(path, reader).revive)
    if (entry) {
      entry.bytes = found.bytes
      entry.address = found.address
      entry.isOnDisk = true
    }
    return entry
  } catch (error) {
    void core.disk.delete(found.address)
    core.events.report('decode', error, { key: pathToKey(path) })
    return undefined
  }
}

/** Puts an entry in memory. */
export function admit(core: Core, slot: Slot, entry: Entry, now: number, isDirty = false): void {
  core.memory.put(slot, entry, now)
  if (isDirty) core.flusher.markDirty(slot)
  if (entry.invalidatedAt === undefined) slot.overlay?.confirm()
  core.trimmer.schedule()
}

/** Makes `entry` the key's value. If it may not be stored, what was held goes, and only the watchers get it. */
export function write(
  core: Core,
  slot: Slot,
  entry: Entry,
  source: 'memory' | 'network',
  now = core.now(),
): void {
  if (isStorable(entry)) {
    const previous = slot.entry
    // A record from the future would outrank this one as soon as the clock had caught up.
    if (previous && previous.order > now)
      core.disk.deleteIfAfter(core.disk.addresses.of(slot.scope, slot.path), now)
    entry.byHand = source === 'memory'
    admit(core, slot, entry, now, true)
    core.events.counts.sets++
  } else {
    void core.disk.delete(core.disk.addresses.of(slot.scope, slot.path))
    slot.overlay?.confirm()
    forget(core, slot)
  }
  if (slot.observers) notify(slot, { type: 'written', entry, source })
}

export const isStorable = (entry: Entry): boolean => entry.terms.store && entry.value !== undefined

/** Takes a key's entry out of memory without flushing it. */
export function forget(core: Core, slot: Slot): void {
  core.flusher.forget(slot)
  core.memory.remove(slot)
}

/** Counts a use of the entry, and gives the tier that answered. */
export function countHit(core: Core, path: Path, entry: Entry, freshness: Freshness, now: number): Tier {
  const tier = markUsed(core, entry, now)
  recordHit(core, path, tier, freshness)
  return tier
}

export const tierOf = (entry: Entry): Tier => (entry.fromDisk ? 'disk' : 'memory')

/** Makes the entry the most recently used, and gives the tier that this user has it from. */
export function markUsed(core: Core, entry: Entry, now: number): Tier {
  const tier = tierOf(entry)
  entry.fromDisk = false
  core.memory.touch(entry, now)
  return tier
}

export function recordHit({ events }: Core, path: Path, tier: Tier, freshness: Freshness): void {
  if (tier === 'disk') events.counts.diskHits++
  else events.counts.memoryHits++
  events.emit?.({ type: 'hit', key: pathToKey(path), tier, stale: freshness.state !== 'fresh' })
}

export function countMiss(core: Core, path: Path): void {
  core.events.counts.misses++
  core.events.emit?.({ type: 'miss', key: pathToKey(path) })
}
