import type { Cache } from 'tiercache'

export type Method<This, Args extends unknown[], Result> = (this: This, ...args: Args) => Result

/** A cache, or a function that finds it at each call: `(api) => api.cache`. */
export type CacheSource<This = unknown> = Cache | ((instance: This) => Cache)

/** A method decorator, in the standard form and in that of `experimentalDecorators`. */
export type Decorator<This, Args extends unknown[], Result> = (
  methodOrTarget: Method<This, Args, Result> | This,
  contextOrName: ClassMethodDecoratorContext<This> | string | symbol,
  descriptor?: { value?: (...args: Args) => Result },
) => void

type Wrap<F> = (method: F, name: string) => F

export function decorator<This, Args extends unknown[], Result>(
  label: string,
  wrap: Wrap<Method<This, Args, Result>>,
): Decorator<This, Args, Result> {
  return (methodOrTarget, contextOrName, descriptor) => {
    const standard = typeof contextOrName === 'object'
    const name = String(standard ? contextOrName.name : contextOrName)
    const method = standard ? contextOrName.kind === 'method' && methodOrTarget : descriptor?.value
    if (typeof method !== 'function') {
      throw new TypeError(
        `tiercache: @${label} is for methods, and ${name} is not one. For a field, use the plain-function form.`,
      )
    }
    const value = named(wrap(method as Method<This, Args, Result>, name), name)
    return standard ? value : { ...descriptor, value }
  }
}

export const named = <F>(wrapper: F, name: string): F =>
  Object.defineProperty(wrapper, 'name', { value: name })

const isCache = (value: unknown): value is Cache => typeof (value as Cache | undefined)?.query === 'function'

export function cacheFinder<This>(source: CacheSource<This>, label: string): (instance: This) => Cache {
  const checked = (cache: unknown): Cache => {
    if (isCache(cache)) return cache
    throw new TypeError(`tiercache: ${label} needs a cache from createCache(), or a function that gives one`)
  }
  if (typeof source === 'function') return (instance) => checked(source(instance))
  checked(source)
  return () => source
}
