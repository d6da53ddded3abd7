import { createList, type Cache, type ListSource, type Policy } from 'tiercache'
import { isRecord, wrongOption } from '#common'

export type RequestPolicy = Omit<Policy, 'revive'> &
  Pick<ListSource, 'persistLaterPages' | 'retry' | 'timeout'>

const MINUTE = 60_000
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR

const KEPT_FIELDS = ['staleWhileRevalidate', 'staleIfError', 'keepFor'] as const

const kept = (duration: number): RequestPolicy => ({
  staleWhileRevalidate: duration,
  staleIfError: duration,
  keepFor: duration,
})

const AS_HEADERS_SAY: RequestPolicy = { ttl: 0, staleWhileRevalidate: 0, staleIfError: 0 }

/** The names of the requests that may be stored. */
export type StoredRequest =
  | 'playlist'
  | 'album'
  | 'artist'
  | 'artistAlbums'
  | 'artistTopTracks'
  | 'me'
  | 'myPlaylists'
  | 'savedAlbums'
  | 'show'
  | 'episode'

const DEFAULTS: Record<StoredRequest, RequestPolicy> = {
  playlist: { ttl: 5 * MINUTE, ...kept(DAY), persist: 'local', persistLaterPages: 'bulk' },
  album: { ttl: DAY, ...kept(7 * DAY) },
  artist: { ttl: HOUR, ...kept(Infinity), persist: 'session' },
  artistAlbums: AS_HEADERS_SAY,
  artistTopTracks: AS_HEADERS_SAY,
  me: { ttl: 5 * MINUTE, ...kept(HOUR), keepInMemory: true },
  myPlaylists: { ttl: MINUTE, ...kept(DAY) },
  savedAlbums: { ttl: MINUTE, ...kept(DAY) },
  show: { ttl: HOUR, ...kept(DAY) },
  episode: { ttl: HOUR, ...kept(DAY) },
}

const WHEN_SAVED = { playlist: kept(Infinity), album: kept(30 * DAY) }

/** Without retries, a plain `cache.query` would fail on a 429 instead of sitting out the pause. */
const RETRY = 2

export const NEVER_STORED: RequestPolicy = { store: false, persist: false, retry: RETRY }

export type SavableType = keyof typeof WHEN_SAVED
export type PolicyOverrides = { [Name in StoredRequest]?: RequestPolicy }

/** The policy of each request that may be stored, under the app's overrides. */
export class Policies {
  readonly #overrides: PolicyOverrides
  readonly #keepSavedPlaylistsFor: number

  constructor(overrides: PolicyOverrides = {}, keepSavedPlaylistsFor = Infinity) {
    this.#keepSavedPlaylistsFor = keepSavedPlaylistsFor
    this.#overrides = Object.fromEntries(
      Object.entries(overrides).map(([name, override]) => [name, namedFields(override)]),
    )
  }

  of(name: StoredRequest): RequestPolicy {
    return { retry: RETRY, ...DEFAULTS[name], ...this.#overrides[name] }
  }

  ofSaved(type: SavableType): RequestPolicy {
    const policy = { ...this.of(type), ...WHEN_SAVED[type], ...this.#overrides[type] }
    if (type === 'playlist')
      for (const field of KEPT_FIELDS)
        policy[field] = Math.min(policy[field] ?? 0, this.#keepSavedPlaylistsFor)
    return policy
  }
}

function namedFields(override: RequestPolicy = {}): RequestPolicy {
  // An app that keeps a list out of `local` means all of its pages.
  const { persist, persistLaterPages = persist === 'local' ? undefined : persist } = override
  const fields = Object.entries({ ...override, persistLaterPages })
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined))
}

export function assertOverrides(cache: Cache, overrides: PolicyOverrides): void {
  if (!isRecord(overrides)) throw wrongOption('policies', overrides, 'an object such as { album: { ttl } }')
  for (const [name, override] of Object.entries<RequestPolicy | undefined>(overrides)) {
    if (!Object.hasOwn(DEFAULTS, name)) {
      const names = Object.keys(DEFAULTS).join(', ')
      throw wrongOption('a name in policies', name, `a request that may be stored (${names})`)
    }
    if (override === undefined) continue
    if (!isRecord(override)) throw wrongOption(`policies.${name}`, override, 'an object such as { ttl }')
    // The core checks every field when it makes a list, and a list that nobody reads does nothing.
    createList(cache, { ...override, key: ['spotify', name], page: () => ({ items: [], total: 0 }) })
  }
}
