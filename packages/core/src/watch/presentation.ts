import { toError } from '../errors.js'
import { shareStructure } from '../sharing.js'
import type { QuerySnapshot, WatchOptions } from './options.js'

type Snapshot = QuerySnapshot<unknown>

/** Lays `select`, `placeholderData` and `keepPreviousData` over a snapshot of the cached value. */
export class Presentation {
  /** The last key's data, under `keepPreviousData`. */
  previous: unknown
  #input: unknown
  #select: WatchOptions['select']
  #selected: unknown
  #error: Error | undefined

  ofValue(plain: Snapshot, { select }: WatchOptions): Snapshot {
    return plain.data === undefined ? plain : this.#through(select, plain.data, plain)
  }

  ofNothing(plain: Snapshot, { select, placeholderData }: WatchOptions): Snapshot {
    if (plain.error || (this.previous === undefined && placeholderData === undefined)) return plain
    const filled: Snapshot = { ...plain, status: 'success', isLoading: false, isPlaceholder: true }
    if (this.previous !== undefined) return { ...filled, data: this.previous }
    // Also without a `select`, so that an inline placeholder keeps its identity.
    return this.#through(select, placeholderData, filled)
  }

  /** The result keeps its identity while an inline function gives an equal one. */
  #through(select: WatchOptions['select'], input: unknown, snapshot: Snapshot): Snapshot {
    if (input !== this.#input || select !== this.#select) {
      this.#input = input
      this.#select = select
      try {
        this.#selected = shareStructure(this.#selected, select ? select(input) : input)
        this.#error = undefined
      } catch (thrown) {
        this.#selected = undefined
        this.#error = toError(thrown)
      }
    }
    return { ...snapshot, data: this.#selected, ...(this.#error && { error: this.#error, status: 'error' }) }
  }
}

/** Spelled out, since the general loop would cost more than all the rest of a snapshot. */
export function sameSnapshot(a: Snapshot, b: Snapshot): boolean {
  return (
    Object.is(a.data, b.data) &&
    a.isFetching === b.isFetching &&
    a.isStale === b.isStale &&
    a.status === b.status &&
    a.error === b.error &&
    a.isPlaceholder === b.isPlaceholder &&
    a.source === b.source
  )
}
