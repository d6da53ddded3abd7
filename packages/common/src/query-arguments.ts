import { isRecord } from './kinds.js'

/** Tells a query object from a key. */
export const isQuery = (target: unknown): target is { key: unknown } => isRecord(target) && 'key' in target

const WAITING = { key: null, fetcher: (): undefined => undefined }

/** Accepts every call form: `(key, fetcher, options)`, `(query)`, and `(null)`, which waits. */
export function toQuery<Q extends { key: unknown }>(first: unknown, fetcher?: unknown, options?: unknown): Q {
  if (!isQuery(first)) {
    if (first === null && !fetcher) return WAITING as unknown as Q
    return (options ? { ...options, key: first, fetcher } : { key: first, fetcher }) as unknown as Q
  }
  if (fetcher === undefined && options === undefined) return first as Q
  throw new TypeError(
    'tiercache: a query object takes no further arguments. Write { ...query, ttl } to change an option.',
  )
}
