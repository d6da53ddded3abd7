import { assertObject, assertSize } from '#common'

export const MEGABYTE = 1024 * 1024

/** As with Web Storage, a fifth is left to the app. */
export const CACHE_SHARE = 0.8

interface Limits {
  maxBytes: number
  maxRecordBytes: number
}

/** The members of a store that tell the cache its limits. */
export function toLimits(
  options: Partial<Limits>,
  name: string,
  defaults: Limits,
): { maxBytes: number; accepts: (key: string, text: string) => boolean } {
  assertObject(options, `${name}'s options`)
  const { maxBytes = defaults.maxBytes, maxRecordBytes = defaults.maxRecordBytes } = options
  assertSize(maxBytes, `${name}'s maxBytes`)
  assertSize(maxRecordBytes, `${name}'s maxRecordBytes`)
  return { maxBytes, accepts: (key, text) => utf8Bytes(key) + utf8Bytes(text) <= maxRecordBytes }
}

/** Counts by hand, since these platforms may have no `TextEncoder`. */
function utf8Bytes(text: string): number {
  let bytes = text.length
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index)
    const isSurrogate = unit >= 0xd800 && unit <= 0xdfff
    if (unit > 0x7f) bytes += unit < 0x800 || isSurrogate ? 1 : 2
  }
  return bytes
}

// The cache evicts when an error sounds like a full store, so only `storeIsFull` may sound like one.

export function storeIsFull(cause: unknown): Error {
  return Object.assign(new Error('tiercache: the store is full', { cause }), { name: 'QuotaExceededError' })
}

export function recordTooLarge(cause?: unknown): Error {
  return new RangeError('tiercache: a record is too large for one key; it stays in memory only', { cause })
}
