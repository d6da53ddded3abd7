import type { Cache } from '../api.js'
import { coreOf, type Core } from '../core.js'
import { matcherOrAll, matchesKey, matchesTags, type Match } from '../keys/match.js'
import { isTagged } from '../matching.js'
import { defer } from '../runtime/scheduler.js'
import type { Watcher } from './options.js'

/** For bindings: a watcher of the number of requests under way for the matching keys (default: all). */
export function watchFetching(cache: Cache, match?: Match): Watcher<number> {
  const core = coreOf(cache)
  const matcher = matcherOrAll(match)
  const count = (): number =>
    core.requests.filter(({ isCounted, scope, path }) => {
      if (!isCounted || scope !== core.scope || !matchesKey(matcher, path)) return false
      const slot = core.root.find(path)
      return matchesTags(matcher, undefined) || (slot !== undefined && isTagged(slot, matcher))
    }).length
  return {
    getSnapshot: count,
    getServerSnapshot: () => 0,
    subscribe: (listener) => listenToRequests(core, listener),
  }
}

const listenersByCore = new WeakMap<Core, Set<{ listener: () => void }>>()

function listenToRequests(core: Core, listener: () => void): () => void {
  const listeners = listenersByCore.get(core) ?? new Set()
  listenersByCore.set(core, listeners)
  const subscription = { listener }
  listeners.add(subscription)
  let queued = false
  // Deferred, since a suspending render starts requests.
  core.onRequests ??= () => {
    if (queued) return
    queued = true
    defer(() => {
      queued = false
      for (const each of Array.from(listeners)) each.listener()
    })
  }
  return () => {
    if (listeners.delete(subscription) && listeners.size === 0) core.onRequests = undefined
  }
}
