import type { Key, Match } from 'tiercache'
import { isPromiseLike, isQuery, requireFunction } from '#common'
import { cacheFinder, decorator, named, type CacheSource, type Decorator, type Method } from './method.js'

/** What to invalidate: a match, or `{ key }` to make a key prefix from the call's arguments. */
export type Invalidation<This = unknown, Args extends unknown[] = unknown[]> =
  Match | { key: (this: This, ...args: Args) => Key }

type Targets<This, Args extends unknown[]> = [
  NoInfer<Invalidation<This, Args>>,
  ...NoInfer<Invalidation<This, Args>>[],
]

/** Invalidates the targets once the method has succeeded. Its promise waits for that. */
export function invalidates<This, Args extends unknown[], Result>(
  cache: CacheSource<This>,
  ...targets: Targets<This, Args>
): Decorator<This, Args, Result> {
  return decorator('invalidates', wrapper<This, Args, Result>(cache, targets, '@invalidates'))
}

/** {@link invalidates} for code without decorators. */
export function invalidatingFunction<This, Args extends unknown[], Result>(
  cache: CacheSource<This>,
  run: Method<This, Args, Result>,
  ...targets: Targets<This, Args>
): Method<This, Args, Result> {
  requireFunction(run, "invalidatingFunction's second argument")
  return named(wrapper<This, Args, Result>(cache, targets, 'invalidatingFunction')(run), run.name)
}

function wrapper<This, Args extends unknown[], Result>(
  source: CacheSource<This>,
  targets: Invalidation<This, Args>[],
  label: string,
): (method: Method<This, Args, Result>) => Method<This, Args, Result> {
  const findCache = cacheFinder(source, label)
  if (targets.length === 0 || !targets.every(isTarget)) {
    throw new TypeError(
      `tiercache: ${label} needs what to invalidate: a key, a RegExp, a function, { tags }, { exact } or { key }`,
    )
  }
  return (method) =>
    function (...args) {
      // Before the method, so that a faulty key cannot make a change that was saved look failed.
      const cache = findCache(this)
      const matches = targets.map((target) => {
        if (!makesKey(target)) return target
        const key = target.key.apply(this, args)
        // Throws for what is no key; `invalidate(undefined)` would take everything.
        cache.inspect(key)
        return key
      })
      const invalidate = (): Promise<unknown> => Promise.all(matches.map((match) => cache.invalidate(match)))

      const result = method.apply(this, args)
      if (isPromiseLike(result)) return result.then((value) => invalidate().then(() => value)) as Result
      void invalidate()
      return result
    }
}

function makesKey<This, Args extends unknown[]>(
  target: Invalidation<This, Args>,
): target is { key: (this: This, ...args: Args) => Key } {
  return isQuery(target) && typeof target.key === 'function'
}

function isTarget(target: unknown): boolean {
  if (typeof target !== 'object' || target === null)
    return typeof target === 'string' || typeof target === 'function'
  if ('key' in target) return ['function', 'string'].includes(typeof target.key) || Array.isArray(target.key)
  if ('tags' in target) return Array.isArray(target.tags)
  return Array.isArray(target) || target instanceof RegExp || 'exact' in target
}
