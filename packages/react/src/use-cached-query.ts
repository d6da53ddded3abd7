import type { Fetcher, Key, QuerySnapshot, QueryWatcher, WatchedQuery, WatchOptions } from 'tiercache'
import { toQuery } from '#common'
import { useSnapshot, useWatcher, type Tracked } from './use-watcher.js'

/** Shows what is cached for `key`, from the first render on, and fetches what is missing or stale. A `null` key waits. */
export function useCachedQuery<Raw = unknown, T = Raw, Shown = T>(
  key: Key | null,
  fetcher: Fetcher<Raw>,
  options?: WatchOptions<Raw, T, Shown>,
): QuerySnapshot<Shown>
/** Takes a query object, such as `spotify.album(id)`. `null` waits. */
export function useCachedQuery<Raw = unknown, T = Raw, Shown = T>(
  query: WatchedQuery<Raw, T, Shown> | null,
): QuerySnapshot<Shown>
export function useCachedQuery(...args: QueryArguments): QuerySnapshot<unknown> {
  return useSnapshot(useQueryWatcher(args))
}

export type QueryArguments = [
  first: Key | WatchedQuery | null,
  fetcher?: Fetcher<unknown>,
  options?: WatchOptions,
]

export function useQueryWatcher(
  args: QueryArguments,
): Tracked<QuerySnapshot<unknown>, QueryWatcher<unknown>> {
  const query = toQuery<WatchedQuery>(...args)
  return useWatcher(
    (cache) => cache.watch(query),
    (watcher) => watcher.update(query),
  )
}
