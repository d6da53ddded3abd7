import type { HttpRequest, HttpRule } from 'tiercache/http'
import { requestMatcher } from '#common'

export const isRead = (method: string): boolean => method === 'GET' || method === 'HEAD'

/** The test of whether a rule may have something to do with a request, which is then not left to the browser. */
export function concernOf({ match, method, policy }: HttpRule): (request: HttpRequest) => boolean {
  const matches = requestMatcher(match, 'match')
  const methods = [method ?? ['GET', 'HEAD']].flat().map((one) => one.toUpperCase())
  const caches = (request: HttpRequest): boolean => !!policy && methods.includes(request.method)
  return (request) => {
    if (isRead(request.method)) return caches(request) && matches(request)
    // A predicate may need the body, which cannot be read before the event has to be taken.
    if (caches(request) && typeof match === 'function') return true
    // Whatever its method, a write outdates what the rule has cached.
    return matches(request)
  }
}
