import { useInsertionEffect, useState } from 'react'
import { createCache, type Cache } from 'tiercache'

/** For each cache that a provider has made, how many mounted providers use it. */
const providers = /* @__PURE__ */ new WeakMap<Cache, number>()
let awaitingRetry: Cache | undefined

/** React drops the state of a first render that suspends. With a new cache, each retry would suspend again. */
export function keepForRetry(cache: Cache): void {
  // A server keeps that state, and the next render there is another user's.
  if (providers.get(cache) === 0 && typeof window !== 'undefined') awaitingRetry = cache
}

/** `given`, or else a cache that lasts as long as the component. */
export function useGivenOrOwnCache(given: Cache | undefined): Cache {
  // StrictMode runs an initialiser twice, so this one only prepares the cache, and the render creates it.
  const [getOwn] = useState(lazyCache)
  const own = given ? undefined : getOwn()
  // Unlike the other effects, this one ends only on a real unmount: not in StrictMode's trial, nor when hidden.
  useInsertionEffect(() => own && hold(own), [own])
  return given ?? (own as Cache)
}

function lazyCache(): () => Cache {
  let cache: Cache | undefined
  return () => {
    if (cache && providers.has(cache)) return cache
    cache = awaitingRetry ?? createCache()
    providers.set(cache, 0)
    return cache
  }
}

function hold(cache: Cache): () => void {
  const count = (change: number): void => void providers.set(cache, (providers.get(cache) ?? 0) + change)
  if (awaitingRetry === cache) awaitingRetry = undefined
  count(1)
  return () => {
    count(-1)
    // Not during React's commit, where the cache's listeners could not set state.
    void Promise.resolve().then(() =>
      providers.get(cache) === 0 && providers.delete(cache) ? cache.dispose() : undefined,
    )
  }
}
