import { pathToKey, type KeyParts, type Path } from '../keys/key.js'
import type { Attempt } from './attempt.js'
import type { FetchContext } from './options.js'

// Not a private field, which a Proxy around the context could not reach.
const GET_SIGNAL = /* @__PURE__ */ Symbol('getSignal')

const SIGNAL: PropertyDescriptor & ThisType<Context> = {
  enumerable: true,
  configurable: true,
  get() {
    return this[GET_SIGNAL]()
  },
  set(value: AbortSignal) {
    Object.defineProperty(this, 'signal', { value, writable: true })
  },
}

/** What a fetcher is called with. `signal` is made on demand, yet is an own property, so that spreading keeps it. */
export class Context implements FetchContext {
  declare signal: AbortSignal;
  declare [GET_SIGNAL]: () => AbortSignal
  readonly key: KeyParts
  readonly headers: Record<string, string>

  constructor(path: Path, headers: Record<string, string>, attempt: Attempt) {
    this.key = pathToKey(path)
    this.headers = headers
    this[GET_SIGNAL] = () => attempt.signal
    Object.defineProperty(this, 'signal', SIGNAL)
  }
}
