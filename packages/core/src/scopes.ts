import type { Core } from './core.js'
import type { Clear } from './disk/clear-marker.js'
import { emptyDisk } from './disk/empty.js'
import { isLater } from './entry.js'
import { isOfList } from './keys/rows.js'
import { inform } from './observer.js'
import { defer } from './runtime/scheduler.js'
import type { Eventually } from './runtime/steps.js'
import { Slot } from './slot.js'
import { forget } from './tiers.js'

// Changes of account. After one, no late response, retry or queued write may bring the old data back.

export function setScope(core: Core, scope: string): void {
  const slots = core.root.collect()
  // The same account may be signing in again. Naming nobody is part of many a sign-out.
  if (scope === core.scope) return scope ? inform(slots, { type: 'signed-in' })() : undefined
  for (const slot of slots) {
    slot.request = slot.overlay = undefined
    slot.prune()
  }
  for (const request of core.requests) request.stopRetrying()
  for (const [id, root] of core.roots) if (root.isEmpty) core.roots.delete(id)

  core.scope = scope
  core.roots.set(scope, (core.root = core.roots.get(scope) ?? new Slot(scope)))
  core.epoch++
  core.hydrated = undefined
  const publish = inform([...slots, core.keyless], { type: 'dropped', refetch: true })
  core.events.emit?.({ type: 'scope', scope })
  publish()
}

export function clear(core: Core, scope: string | undefined, refetch: boolean): Eventually<void> {
  const covers = (id: string): boolean => scope === undefined || id === scope
  const emptied = emptyDisk(core, scope, refetch)
  const publish = emptyMemory(core, covers, refetch, () => false)
  core.tabs.send({ type: 'clear', marker: core.disk.clears.text })
  core.events.emit?.(scope === undefined ? { type: 'clear' } : { type: 'clear', scope })
  publish()
  return emptied
}

/** Another tab has cleared. Any disk read may find that out, even in a render, so listeners hear it afterwards. */
export function learnOfClear(core: Core, { at, refetch, covers, ofEveryScope }: Clear): void {
  const { scope } = core
  const now = core.now()
  const publish = emptyMemory(core, covers, refetch, (order) => isLater(order, at, now))
  defer(() => {
    if (covers(scope)) core.events.emit?.(ofEveryScope ? { type: 'clear' } : { type: 'clear', scope })
    publish()
  })
}

function emptyMemory(
  core: Core,
  covers: (scope: string) => boolean,
  refetch: boolean,
  isSpared: (order: number) => boolean,
): () => void {
  const slots = Array.from(core.roots).flatMap(([scope, root]) => (covers(scope) ? root.collect() : []))
  for (const slot of slots) {
    slot.overlay = undefined
    // A watcher that starts over abandons its request, and the next would publish that with its old data.
    if (slot.request && (slot.observers || !isSpared(slot.request.shared.order))) slot.request = undefined
    if (!slot.entry || !isSpared(slot.entry.order) || isOfList(slot.entry, slot.path)) forget(core, slot)
  }
  if (covers(core.scope)) {
    for (const request of core.requests) if (!isSpared(request.order)) request.stopRetrying()
    core.clearedAtEpoch = ++core.epoch
    core.hydrated = undefined
    slots.push(core.keyless)
  }
  return inform(slots, { type: 'dropped', refetch })
}
