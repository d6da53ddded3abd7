import { checksum } from './checksum.js'

export interface Clear {
  at: number
  refetch: boolean
  ofEveryScope: boolean
  covers(this: void, scope: string): boolean
}

const EVERY_SCOPE = '*'
const MAX_MARKS = 32

/**
 * When each scope was last cleared. It is stored, and every record carries the last clear that its writer knew,
 * so a tab that missed a clear writes records that nobody reads. Scopes are hashed: an account id is data too.
 */
export class ClearMarker {
  readonly #marks = new Map<string, [at: number, refetch: boolean]>()
  #lastMerged: string | undefined

  get text(): string {
    return JSON.stringify([...this.#marks])
  }

  get hasAny(): boolean {
    return this.#marks.size > 0
  }

  lastClear(scope: string): number {
    if (!this.hasAny) return 0
    return Math.max(this.#marks.get(EVERY_SCOPE)?.[0] ?? 0, this.#marks.get(checksum(scope))?.[0] ?? 0)
  }

  add(scope: string | undefined, refetch: boolean, now: number): number {
    // Later than every earlier clear, even if the clock is not.
    const at = Math.max(now, 1, ...Array.from(this.#marks.values(), ([earlier]) => earlier + 1))
    if (scope === undefined) this.#marks.clear()
    this.#mark(scope === undefined ? EVERY_SCOPE : checksum(scope), at, refetch)
    return at
  }

  /** Takes in another tab's marker, and gives the clears that are news. */
  merge(text: string | undefined): Clear[] {
    if (text === undefined || text === this.#lastMerged) return []
    this.#lastMerged = text
    const news: Clear[] = []
    for (const [id, [at, refetch]] of parseMarks(text)) {
      if (at <= Math.max(this.#marks.get(id)?.[0] ?? 0, this.#marks.get(EVERY_SCOPE)?.[0] ?? 0)) continue
      this.#mark(id, at, refetch)
      const ofEveryScope = id === EVERY_SCOPE
      news.push({ at, refetch, ofEveryScope, covers: (scope) => ofEveryScope || id === checksum(scope) })
    }
    return news
  }

  #mark(id: string, at: number, refetch: boolean): void {
    this.#marks.delete(id)
    this.#marks.set(id, [at, refetch])
    for (const oldest of this.#marks.keys()) {
      if (this.#marks.size <= MAX_MARKS) break
      if (oldest !== EVERY_SCOPE) this.#marks.delete(oldest)
    }
  }
}

export const latestClearIn = (text: string): number =>
  parseMarks(text).reduce((latest, [, [at]]) => Math.max(latest, at), 0)

/** A damaged marker counts as none. */
function parseMarks(text: string): [string, [number, boolean]][] {
  try {
    const marks = JSON.parse(text) as [string, [number, boolean]][]
    return marks.filter(([id, [at]]) => typeof id === 'string' && Number.isFinite(at))
  } catch {
    return []
  }
}
