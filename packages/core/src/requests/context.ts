import { pathToKey, type KeyParts, type Path } from '../keys/key.js'
import type { Attempt } from './attempt.js'
import type { FetchContext } from './options.js'

/** What a fetcher is called with. `signal` is made on demand, yet is an own property, so that spreading keeps it. */
export class Context implements FetchContext {
  declare signal: AbortSignal
  readonly key: KeyParts
  readonly headers: Record<string, string>
  readonly #attempt: Attempt

  static readonly #SIGNAL: PropertyDescriptor & ThisType<Context> = {
    enumerable: true,
    configurable: true,
    get() {
      return this.#attempt.signal
    },
    set(value: AbortSignal) {
      Object.defineProperty(this, 'signal', { value, writable: true })
    },
  }

  constructor(path: Path, headers: Record<string, string>, attempt: Attempt) {
    this.key = pathToKey(path)
    this.headers = headers
    this.#attempt = attempt
    Object.defineProperty(this, 'signal', Context.#SIGNAL)
  }
}
