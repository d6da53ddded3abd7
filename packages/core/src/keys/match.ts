import { isQuery, isRecord, tagOf, wrongOption } from '#common'
import { assertTags } from '../policy/policy.js'
import { pathToKey, pathToText, startsWith, toPath, type Key, type KeyParts, type Path } from './key.js'
import { blockPlace } from './rows.js'

/**
 * Picks entries: by a key as a prefix of whole parts, by a RegExp on the parts joined with `/`,
 * by a predicate, by any of some tags, or by one exact key. A query or a list source stands for its key.
 */
export type Match =
  | Key
  | { readonly key: Key }
  | RegExp
  | ((key: KeyParts) => boolean)
  | { tags: readonly string[] }
  | { exact: Key }

/** A match as data. Without a `predicate` it can be sent to another tab. */
export interface Matcher {
  prefix: Path
  /** The key itself, and not the keys below it. */
  exact?: boolean
  pattern?: RegExp
  predicate?: (key: KeyParts) => boolean
  tags?: readonly string[]
}

export function toMatcher(match: Match): Matcher {
  if (typeof match === 'string' || Array.isArray(match)) return { prefix: [...toPath(match)] }
  if (typeof match === 'function') return { prefix: [], predicate: match }
  if (tagOf(match) === 'RegExp') return { prefix: [], pattern: match as RegExp }
  if (isRecord(match) && 'exact' in match && typeof match.exact === 'boolean')
    throw wrongOption('exact', match.exact, 'the key itself, as in { exact: key }')
  // Before `tags`, which a query may have too.
  if (isQuery(match)) return { prefix: [...toPath(match.key as Key)] }
  if (isRecord(match) && 'exact' in match) return { prefix: [...toPath(match.exact as Key)], exact: true }
  if (!isRecord(match) || !('tags' in match)) {
    throw wrongOption('a match', match, 'a key, a query, a RegExp, a function, { tags } or { exact }')
  }
  assertTags(match.tags)
  return { prefix: [], tags: [...match.tags] }
}

export const matcherOrAll = (match: Match | undefined): Matcher =>
  match === undefined ? { prefix: [] } : toMatcher(match)

export function matchesKey({ prefix, exact, pattern, predicate }: Matcher, path: Path): boolean {
  if (!startsWith(path, prefix)) return false
  if (exact) return path.length === prefix.length
  if (!pattern && !predicate) return true
  // A list's rows go with the list.
  const owner = blockPlace(path)?.head ?? path
  // `search` ignores the `lastIndex` that a global RegExp keeps between calls.
  return pattern ? pathToText(owner).search(pattern) >= 0 : Boolean(predicate?.(pathToKey(owner)))
}

export function matchesTags(matcher: Matcher, tags: readonly string[] | undefined): boolean {
  return matcher.tags?.some((tag) => tags?.includes(tag)) ?? true
}
