/** Turns a watcher's snapshots into what React sees. While it gives the same object, React does not render. */
export interface Tracker<Snapshot> {
  viewOf(snapshot: Snapshot): Snapshot
}

/** The fields that have been read. Trackers may share one. */
interface Reads {
  fields: readonly PropertyKey[]
}

/** The handler of one view. It notes which fields are read, and answers from the last snapshot that the view stood for. */
class Lens<Snapshot extends object> implements ProxyHandler<Snapshot> {
  snapshot: Snapshot
  readonly #reads: Reads

  constructor(snapshot: Snapshot, reads: Reads) {
    this.snapshot = snapshot
    this.#reads = reads
  }

  get(_: Snapshot, field: PropertyKey): unknown {
    const { fields } = this.#reads
    if (!fields.includes(field)) this.#reads.fields = fields.length > 0 ? [...fields, field] : [field]
    return this.snapshot[field as keyof Snapshot]
  }
}

const NONE: Reads['fields'] = []

/**
 * Gives objects that note which fields are read. While none of those fields changes, the object stays the same;
 * its other fields move on with the watcher.
 */
export class FieldTracker<Snapshot extends object> implements Tracker<Snapshot>, Reads {
  fields = NONE
  readonly #reads: Reads
  #lens: Lens<Snapshot> | undefined
  #view!: Snapshot

  constructor(shared?: Reads) {
    this.#reads = shared ?? this
  }

  viewOf(snapshot: Snapshot): Snapshot {
    const lens = this.#lens
    if (lens && (snapshot === lens.snapshot || !this.#isNoticed(lens.snapshot, snapshot)))
      lens.snapshot = snapshot
    else this.#view = new Proxy(snapshot, (this.#lens = new Lens(snapshot, this.#reads)))
    return this.#view
  }

  /** A component that has read nothing may have handed the whole result on, so every change counts. */
  #isNoticed(last: Snapshot, next: Snapshot): boolean {
    const fields = this.#reads.fields as readonly (keyof Snapshot)[]
    return fields.length === 0 || fields.some((field) => !Object.is(last[field], next[field]))
  }
}

/** For an array of one length. A field that is read of one member counts for all. */
export function trackEach<Snapshot extends object>(): Tracker<readonly Snapshot[]> {
  const reads: Reads = { fields: NONE }
  const trackers: Tracker<Snapshot>[] = []
  let views: readonly Snapshot[] = []
  return {
    viewOf(snapshots) {
      const next = snapshots.map((snapshot, index) =>
        (trackers[index] ??= new FieldTracker(reads)).viewOf(snapshot),
      )
      return next.every((view, index) => view === views[index]) ? views : (views = next)
    },
  }
}
