import { wrongOption } from './validate.js'

type UrlPattern = string | RegExp

/** The test that rules and routes apply for `match`. `name` is what an error calls it. */
export function requestMatcher<Request extends { url: URL }>(
  match: UrlPattern | ((request: Request) => boolean),
  name: string,
): (request: Request) => boolean {
  if (typeof match === 'function') return match
  const matches = urlMatcher(match, name)
  return ({ url }) => matches(url)
}

/** With `origin`, a path matches there only. */
export function urlMatcher(pattern: UrlPattern, name: string, origin?: string): (url: URL) => boolean {
  // `search` ignores the `lastIndex` that a global RegExp keeps between calls.
  if (pattern instanceof RegExp) return (url) => url.href.search(pattern) >= 0
  if (typeof pattern !== 'string' || !/^(\/|\*|https?:\/\/)/.test(pattern)) {
    throw wrongOption(name, pattern, "a path such as '/users*', a whole URL or a RegExp")
  }
  // As a URL spells them, so that '/café*' matches.
  const pieces = pattern.replace(/[^!-~]+/g, encodeURI).split('*')
  const isPath = pattern.startsWith('/')
  const hasQuery = pattern.includes('?')
  return (url) => {
    if (isPath && origin !== undefined && url.origin !== origin) return false
    return fits((isPath ? '' : url.origin) + url.pathname + (hasQuery ? url.search : ''), pieces)
  }
}

/** Whether `text` is the pieces in their order, with anything between them. */
function fits(text: string, [first = '', ...others]: string[]): boolean {
  const last = others.pop()
  if (last === undefined) return text === first
  if (!text.startsWith(first)) return false
  let position = first.length
  for (const piece of others) {
    const found = text.indexOf(piece, position)
    if (found < 0) return false
    position = found + piece.length
  }
  return text.slice(position).endsWith(last)
}
