import { isProxy, isRef, toRaw, unref } from 'vue'
import { isPlainObject } from '#common'

/**
 * The value without refs and reactive proxies, at any depth. One that has any is copied, so that later changes to the
 * app's state do not change what is cached. Reading through the proxies lets a surrounding effect track them.
 */
export function toPlain<T>(value: T): T {
  return holdsReactive(value) ? (copy(value, new Map()) as T) : value
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** `undefined` for class instances, which cannot be rebuilt. */
function kindOf(value: object): 'Array' | 'Map' | 'Set' | 'Date' | 'Object' | undefined {
  if (isPlainObject(value)) return 'Object'
  const prototype = Object.getPrototypeOf(value) as object
  return (['Array', 'Map', 'Set', 'Date'] as const).find((kind) => prototype.constructor.name === kind)
}

function holdsReactive(root: unknown): boolean {
  // A set's iteration reaches what is added on the way, so this needs no recursion.
  const met = new Set(isObject(root) ? [root] : [])
  for (const value of met) {
    if (isProxy(value) || isRef(value)) return true
    const kind = kindOf(value)
    const members =
      kind === 'Map' || kind === 'Set' ? (value as Set<unknown>) : kind ? Object.values(value) : []
    for (const member of members) if (isObject(member)) met.add(member)
  }
  return false
}

function copy(given: unknown, copies: Map<object, unknown>): unknown {
  const value: unknown = unref(given)
  if (!isObject(value)) return value
  const raw = toRaw(value)
  if (copies.has(raw)) return copies.get(raw)
  const begin = <T>(empty: T): T => (copies.set(raw, empty), empty)
  const kind = kindOf(raw)
  if (!kind) return raw
  if (kind === 'Date') return begin(new Date(raw as Date))
  if (kind === 'Map') {
    const map = begin(new Map())
    for (const [key, member] of value as Map<unknown, unknown>)
      map.set(copy(key, copies), copy(member, copies))
    return map
  }
  if (kind === 'Set') {
    const set = begin(new Set())
    for (const member of value as Set<unknown>) set.add(copy(member, copies))
    return set
  }
  if (kind === 'Array') {
    const array = begin<unknown[]>([])
    for (const member of value as unknown[]) array.push(copy(member, copies))
    return array
  }
  const object = begin(Object.create(Object.getPrototypeOf(raw) as object | null) as object)
  for (const name of Reflect.ownKeys({ ...value })) {
    // Not an assignment, which would take a property named `__proto__` for the prototype.
    const member = copy(Reflect.get(value, name), copies)
    Object.defineProperty(object, name, {
      value: member,
      enumerable: true,
      writable: true,
      configurable: true,
    })
  }
  return object
}
