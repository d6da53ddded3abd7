import {
  assertBoolean,
  assertCount,
  assertDuration,
  assertFunction,
  assertNoPolicyField,
  assertObject,
  assertSize,
  assertString,
} from '#common'
import { assertStore, type DiskStore } from './disk/store.js'
import { pageStores } from './disk/web-storage.js'
import type { Match } from './keys/match.js'
import type { Policy, StoreName } from './policy/policy.js'

/** Durations are milliseconds and may be `Infinity`. */
export interface CacheOptions {
  /** The storage prefix. Caches of other names, and foreign keys, are never touched. Default: `'tiercache'`. */
  name?: string
  /** Records of another version are misses, and get swept. Change it when your data's shape does. Default: `''`. */
  version?: string
  /** The signed-in account: part of every entry's identity. Default: `''`. */
  scope?: string
  /** The disk stores; `false` for none. In a browser `local` and `session` default to Web Storage, `bulk` to `local`. */
  storage?: { local?: DiskStore | false; session?: DiskStore | false; bulk?: DiskStore | false }
  /** The policy for all keys. */
  policy?: Policy
  /** Policies for some keys. The first match applies. */
  policies?: readonly (readonly [Match, Policy])[]
  /** The limits of the memory tier. */
  memory?: {
    /** Default: 20,000. */
    maxEntries?: number
    /** Default: 64,000,000. */
    maxBytes?: number
    /** An entry that nobody has used for this long leaves memory. Default: 5 min. */
    idleFor?: number
  }
  /** The limit of each disk store. */
  disk?: {
    /** For each store, at two bytes a character. Default: the store's own, which is four fifths of Web Storage. */
    maxBytes?: number
  }
  /** When dirty entries are written. */
  flush?: {
    /** Flushes when the browser is idle. Default: `true`. */
    idle?: boolean
    /** The longest that a write waits. Default: 2 s. */
    interval?: number
    /** Flushes once this many entries are dirty. Default: 100. */
    maxEntries?: number
  }
  /** When what is past every window is removed. */
  sweep?: {
    /** The time between sweeps. Default: 60 s. */
    interval?: number
  }
  /** In browsers, keeps tabs in step. Default: `true`. */
  tabs?: boolean
  /** The clock. Default: `Date.now`. */
  now?: () => number
}

export interface Settings {
  readonly name: string
  readonly version: string
  readonly stores: Partial<Record<StoreName, DiskStore | false>>
  readonly memory: Required<NonNullable<CacheOptions['memory']>>
  readonly diskMaxBytes: number | undefined
  readonly flush: Required<NonNullable<CacheOptions['flush']>>
  readonly sweepInterval: number
  readonly tabs: boolean
}

export function toSettings(options: CacheOptions): Settings {
  assertOptions(options)
  const { storage, memory, flush } = options
  const defaults = pageStores()
  const local = storage?.local ?? defaults.local
  const session = storage?.session ?? defaults.session
  return {
    name: options.name ?? 'tiercache',
    version: options.version ?? '',
    stores: { local, session, bulk: storage?.bulk ?? local },
    memory: {
      maxEntries: memory?.maxEntries ?? 20_000,
      maxBytes: memory?.maxBytes ?? 64e6,
      idleFor: memory?.idleFor ?? 300_000,
    },
    diskMaxBytes: options.disk?.maxBytes,
    flush: {
      idle: flush?.idle ?? true,
      interval: flush?.interval ?? 2_000,
      maxEntries: flush?.maxEntries ?? 100,
    },
    sweepInterval: options.sweep?.interval ?? 60_000,
    tabs: options.tabs ?? true,
  }
}

function assertOptions(options: CacheOptions): void {
  assertObject(options, "createCache's argument")
  assertNoPolicyField(options)
  for (const group of ['storage', 'memory', 'disk', 'flush', 'sweep'] as const) {
    if (options[group] !== undefined) assertObject(options[group], group)
  }
  for (const name of ['name', 'version', 'scope'] as const) assertString(options[name], name)
  for (const name of ['local', 'session', 'bulk'] as const)
    assertStore(options.storage?.[name], `storage.${name}`)
  assertCount(options.memory?.maxEntries, 'memory.maxEntries')
  assertSize(options.memory?.maxBytes, 'memory.maxBytes')
  assertDuration(options.memory?.idleFor, 'memory.idleFor')
  assertSize(options.disk?.maxBytes, 'disk.maxBytes')
  assertBoolean(options.flush?.idle, 'flush.idle')
  assertDuration(options.flush?.interval, 'flush.interval')
  assertCount(options.flush?.maxEntries, 'flush.maxEntries')
  assertDuration(options.sweep?.interval, 'sweep.interval')
  assertBoolean(options.tabs, 'tabs')
  assertFunction(options.now, 'now')
}
