import { parse, stringify } from 'devalue'
import { builtInTag, isPlainObject } from '#common'

/** `'instances'` is devalue with class instances flattened, which only `revive` can undo. */
export type Codec = 'json' | 'devalue' | 'instances'

/** Deeper than this is taken for a cycle, and left to devalue. */
const MAX_JSON_DEPTH = 200
/** JSON repeats an object wherever it is shared, which can multiply a small value without end. devalue does not. */
const MAX_JSON_OBJECTS = 2_000_000

/** Throws for a value that would not come back as it is. */
export function encodeValue(value: unknown, revivable: boolean): { codec: Codec; body: string } {
  if (survivesJson(value, 0, { objects: 0 })) return { codec: 'json', body: JSON.stringify(value) }
  let codec: Codec = 'devalue'
  const body = stringify(value, {
    Instance(member: unknown) {
      if (!isInstance(member)) return false
      if (!revivable) {
        const name = member.constructor?.name || 'a class'
        throw new TypeError(
          `it holds an instance of ${name}; give its policy a revive function, or persist: false`,
        )
      }
      codec = 'instances'
      return [flatten(member)]
    },
  })
  return { codec, body }
}

export function decodeValue(codec: Codec, body: string): unknown {
  return codec === 'json' ? JSON.parse(body) : parse(body, { Instance: ([plain]: [unknown]) => plain })
}

function survivesJson(value: unknown, depth: number, met: { objects: number }): boolean {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return true
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0)
  if (typeof value !== 'object' || depth > MAX_JSON_DEPTH || ++met.objects > MAX_JSON_OBJECTS) return false
  if (Array.isArray(value)) {
    for (const member of value) if (!survivesJson(member, depth + 1, met)) return false
    // Of all the prototypes that an array can have, only `Array.prototype` is itself an array.
    return Array.isArray(Object.getPrototypeOf(value))
  }
  if (!isPlainObject(value) || Object.getPrototypeOf(value) === null) return false
  for (const name in value) if (!survivesJson(value[name], depth + 1, met)) return false
  return Object.getOwnPropertySymbols(value).length === 0
}

function isInstance(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !isPlainObject(value) && !builtInTag(value)
}

function flatten(instance: object): unknown {
  if ('toJSON' in instance && typeof instance.toJSON === 'function') return instance.toJSON()
  if (Array.isArray(instance)) return Array.from(instance)
  if (instance instanceof Map) return new Map(instance)
  return instance instanceof Set ? new Set(instance) : { ...instance }
}
