import type { Directives } from '#common'
import { Entry, type Meta } from '../entry.js'
import type { Policy, StoreName } from '../policy/policy.js'
import { NO_TAGS, type Terms } from '../policy/terms.js'
import { checksum } from './checksum.js'
import { decodeValue, encodeValue, type Codec } from './codec.js'

// A record is `<format> <checksum> <header JSON>\n<body>`. The header comes first, with a checksum of its own,
// so that sweeping and invalidating never parse a value. docs/storage.md describes the fields.
const FORMAT = '1'

export interface DiskRecord {
  readonly meta: Meta
  /** The last clear of its scope that its writer knew of. */
  readonly cleared: number
  readonly codec: Codec
  readonly body: string
  readonly bodySum: string
}

/** A record, with where it was found and how large it is there. */
export interface Found {
  readonly address: string
  readonly record: DiskRecord
  readonly bytes: number
}

interface Header {
  at: number
  order: number
  /** ttl, staleWhileRevalidate, staleIfError and keepFor. JSON writes `Infinity` as `null`. */
  life: (number | null)[]
  from: Terms['ttlFrom']
  persist: StoreName | false
  codec: Codec
  sum: string
  cleared?: number
  invalidated?: number
  keep?: true
  tags?: readonly string[]
  http?: Directives
  rows?: string
}

export const bytesOf = (address: string, text: string): number => (address.length + text.length) * 2

/** Throws for a value that cannot be stored. */
export function toRecord(entry: Entry, cleared: number): DiskRecord {
  const { codec, body } = encodeValue(entry.value, entry.terms.revive !== undefined)
  return { meta: entry.meta, cleared, codec, body, bodySum: checksum(body) }
}

export const isIntact = (record: DiskRecord): boolean => checksum(record.body) === record.bodySum

/** Gives `undefined` for class instances without a `revive`. Throws for a damaged body. */
export function toEntry(record: DiskRecord, revive: Policy['revive']): Entry | undefined {
  if (!isIntact(record)) throw new Error('tiercache: the stored value is damaged')
  if (record.codec === 'instances' && !revive) return undefined
  const stored = decodeValue(record.codec, record.body)
  if (!revive) return new Entry(stored, record.meta)
  return new Entry(revive(stored), { ...record.meta, terms: { ...record.meta.terms, revive } })
}

export function withInvalidation(record: DiskRecord, invalidatedAt: number): DiskRecord {
  return { ...record, meta: { ...record.meta, invalidatedAt } }
}

export function formatRecord(address: string, { meta, cleared, codec, body, bodySum }: DiskRecord): string {
  const { terms } = meta
  const header: Header = {
    at: meta.at,
    order: meta.order,
    life: [terms.ttl, terms.staleWhileRevalidate, terms.staleIfError, terms.keepFor],
    from: terms.ttlFrom,
    persist: terms.persist,
    codec,
    sum: bodySum,
    cleared: cleared || undefined,
    invalidated: meta.invalidatedAt,
    keep: terms.keepInMemory || undefined,
    tags: terms.tags.length > 0 ? terms.tags : undefined,
    http: meta.directives,
    rows: meta.generation,
  }
  const json = JSON.stringify(header)
  // The address is in the checksum, so a record that was copied to another key is not taken for that key's.
  return `${FORMAT} ${checksum(address + json)} ${json}\n${body}`
}

/** Gives `undefined` for a damaged header or an unknown format. The body is not looked at. */
export function parseRecord(address: string, text = ''): Found | undefined {
  const headerStart = text.indexOf(' ', FORMAT.length + 1) + 1
  const headerEnd = text.indexOf('\n')
  const json = text.slice(headerStart, Math.max(0, headerEnd))
  if (!json || text.slice(0, headerStart) !== `${FORMAT} ${checksum(address + json)} `) return undefined

  const header = JSON.parse(json) as Header
  const life = (index: number): number => header.life[index] ?? Infinity
  const terms: Terms = {
    ttl: life(0),
    ttlFrom: header.from,
    staleWhileRevalidate: life(1),
    staleIfError: life(2),
    keepFor: life(3),
    persist: header.persist,
    keepInMemory: header.keep ?? false,
    store: true,
    tags: header.tags ?? NO_TAGS,
    revive: undefined,
  }
  const { at, order, invalidated: invalidatedAt, http: directives, rows: generation } = header
  const record = {
    meta: { at, order, terms, invalidatedAt, directives, generation },
    cleared: header.cleared ?? 0,
    codec: header.codec,
    body: text.slice(headerEnd + 1),
    bodySum: header.sum,
  }
  return { address, record, bytes: bytesOf(address, text) }
}
