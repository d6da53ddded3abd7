import { assertCount, assertFunction, requireFunction } from '#common'
import { samePath, toParts, toPath, type KeyParts, type Path } from '../keys/key.js'
import { assertPolicy } from '../policy/policy.js'
import { assertRequestOptions } from '../requests/options.js'
import { assertRefetchOptions } from '../watch/options.js'
import type { PagesSource } from './api.js'

export const pageKey = (source: PagesSource, cursor: unknown): KeyParts => [
  ...toParts(source.key),
  'page',
  cursor,
]

export const isCursor = (cursor: unknown): boolean => cursor !== undefined && cursor !== null

export const sameCursor = (a: unknown, b: unknown): boolean => samePath(toPath([a]), toPath([b]))

export function checkedPath(source: PagesSource | null): Path | undefined {
  if (source === null) return undefined
  assertPolicy(source, 'the source')
  assertRequestOptions(source)
  assertRefetchOptions(source)
  for (const name of ['page', 'nextCursor'] as const) {
    requireFunction(source[name], name)
  }
  assertFunction(source.previousCursor, 'previousCursor')
  assertCount(source.maxPages, 'maxPages', 1)
  toPath(pageKey(source, source.initialCursor))
  return toPath(source.key)
}
