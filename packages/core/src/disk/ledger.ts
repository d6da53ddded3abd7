import type { Meta } from '../entry.js'

export interface Line {
  readonly bytes: number
  readonly meta: Meta
  readonly usedAt: number
}

/** What this tab knows to be in one store, least recently used first. Other tabs may have changed it since. */
export class Ledger {
  bytes = 0
  /** When the whole store was last read. Until then only the records that this tab has met are listed. */
  countedAt: number | undefined
  /** The records that a count in slices has still to read. */
  uncounted: string[] | undefined
  readonly lines = new Map<string, Line>()

  note(address: string, bytes: number, meta: Meta): void {
    const known = this.lines.get(address)
    this.bytes += bytes - (known?.bytes ?? 0)
    this.lines.set(address, { bytes, meta, usedAt: Math.max(known?.usedAt ?? meta.at, meta.at) })
  }

  touch(address: string, usedAt: number): void {
    const line = this.lines.get(address)
    if (!line) return
    this.lines.delete(address)
    this.lines.set(address, { ...line, usedAt })
  }

  forget(address: string): void {
    this.bytes -= this.bytesAt(address)
    this.lines.delete(address)
  }

  reset(): void {
    this.keepOnly([])
    this.countedAt = this.uncounted = undefined
  }

  keepOnly(addresses: readonly string[]): void {
    const present = new Set(addresses)
    for (const address of this.lines.keys()) if (!present.has(address)) this.forget(address)
  }

  bytesAt(address: string): number {
    return this.lines.get(address)?.bytes ?? 0
  }
}
