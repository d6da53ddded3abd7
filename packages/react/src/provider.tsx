import { createContext, useContext, type ReactElement, type ReactNode } from 'react'
import type { Cache } from 'tiercache'
import { useGivenOrOwnCache } from './own-cache.js'

const CacheContext = /* @__PURE__ */ createContext<Cache | undefined>(undefined)

/** Props of `<CacheProvider>`. */
export interface CacheProviderProps {
  /** Default: a cache of its own with the default options, which it disposes of when it unmounts. */
  cache?: Cache
  /** The components that use the cache. */
  children?: ReactNode
}

/** Gives a cache to the hooks below it. */
export function CacheProvider({ cache, children }: CacheProviderProps): ReactElement {
  return <CacheContext.Provider value={useGivenOrOwnCache(cache)}>{children}</CacheContext.Provider>
}

/** The cache of the nearest `<CacheProvider>`. */
export function useCache(): Cache {
  const cache = useContext(CacheContext)
  if (!cache) {
    throw new Error(
      'tiercache: this hook needs a cache. Wrap the app in <CacheProvider cache={createCache()}>.',
    )
  }
  return cache
}
