import { withPolicy, type Cache, type Key, type Policy } from 'tiercache'
import { isPromiseLike } from '#common'

/** One call of a cached function. */
export interface Call {
  cache: Cache
  key: Key
  run(): unknown
  keeps(result: unknown): boolean
}

/**
 * Answers the calls of a function that is not declared `async`, or was compiled for an older engine. Only running
 * it shows whether it returns a promise, so its entries say so in a tag: after a reload, a hit needs no run.
 */
export function readInKind(name: string, policy: Policy): (call: Call) => unknown {
  const returnsValue = `tiercache:returns-value:${name}`
  const returnsPromise = `tiercache:returns-promise:${name}`
  const tagWhenDone = (call: Call, answer: Promise<unknown>): Promise<unknown> =>
    answer.finally(() => tag(call, returnsPromise))
  let returns: string | undefined

  return (call) => {
    const { cache, key } = call
    if (returns !== returnsPromise) {
      // `get` takes no policy. An updater that writes nothing brings a stored value in through `revive`.
      if (policy.revive) cache.set(key, () => undefined, policy)
      const info = cache.inspect(key)
      returns ??= info?.tags.find((tag) => tag === returnsValue || tag === returnsPromise)
      // A caller who cannot wait has no use for the stale windows: the new value is one call away.
      if (returns === returnsValue && info?.state !== 'stale') {
        const held = cache.get(key)
        if (held !== undefined) return held
      }
    }
    if (returns === returnsPromise) return tagWhenDone(call, query(call, policy))

    const result = call.run()
    if (isPromiseLike(result)) {
      returns = returnsPromise
      return tagWhenDone(call, adopt(call, result, policy))
    }
    returns = returnsValue
    cache.set(key, () => result, call.keeps(result) ? policy : { store: false })
    tag(call, returnsValue)
    return result
  }
}

export function query(call: Call, policy: Policy, mode?: 'reload'): Promise<unknown> {
  const fetcher = async (): Promise<unknown> => {
    const result = await call.run()
    return withPolicy(result, call.keeps(result) ? {} : { store: false })
  }
  return call.cache.query(call.key, fetcher, { ...policy, mode })
}

/** Makes a run that has already started the key's request, at once, so that later changes outrank it. */
async function adopt(call: Call, running: PromiseLike<unknown>, policy: Policy): Promise<unknown> {
  try {
    return await query({ ...call, run: () => running }, policy, 'reload')
  } catch (error) {
    const held = await call.cache.query<unknown>(call.key, () => running, { ...policy, mode: 'cache-only' })
    if (held === undefined) throw error
    return held
  }
}

/** Added afterwards, since tags in the call's policy would replace those of the cache's `policies`. */
function tag({ cache, key }: Call, name: string): void {
  const info = cache.inspect(key)
  if (info?.persist && !info.tags.includes(name)) void cache.setPolicy(key, { tags: [...info.tags, name] })
}
