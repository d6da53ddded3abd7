import { pathToKey, type Path } from '../keys/key.js'
import { Attempt } from './attempt.js'
import type { FetchContext } from './options.js'

/** Until `signal` is read, the attempt stands in for it. */
type Fields = Record<PropertyKey, unknown>

function ready(fields: Fields, name: PropertyKey): Fields {
  if (name === 'signal' && fields.signal instanceof Attempt) fields.signal = fields.signal.signal
  return fields
}

// A Proxy is much quicker to make than an object with a getter of its own.
const ON_DEMAND: ProxyHandler<Fields> = {
  get: (fields, name) => ready(fields, name)[name],
  getOwnPropertyDescriptor: (fields, name) => Reflect.getOwnPropertyDescriptor(ready(fields, name), name),
}

/** What a fetcher is called with. `signal` is made on demand, yet is an own property, so that spreading keeps it. */
export function createContext(path: Path, headers: Record<string, string>, attempt: Attempt): FetchContext {
  return new Proxy({ key: pathToKey(path), headers, signal: attempt }, ON_DEMAND) as unknown as FetchContext
}
