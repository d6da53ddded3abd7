/** The rows of the profile. A source file belongs to the first whose pattern it matches. */
const PARTS: Record<string, RegExp> = {
  'Web Storage itself': /packages\/core\/src\/disk\/web-storage/,
  'Messages and locks between tabs': /packages\/core\/src\/tabs\//,
  'Timers and page events': /packages\/core\/src\/(runtime\/(scheduler|page)|lifecycle)/,
  Checksums: /packages\/core\/src\/disk\/checksum/,
  'Encoding, with devalue': /packages\/core\/src\/disk\/(codec|record)|\/devalue\//,
  'Flushing, quota, clears and sweeps': /packages\/core\/src\/(disk\/|sweep\/|flush|runtime\/steps)/,
  'Keys, policies and checks': /packages\/(common\/|core\/src\/(keys\/|policy\/|settings))/,
  'Requests and retries': /packages\/core\/src\/(requests\/|sharing|errors|runtime\/abort)/,
  'Watchers and hooks': /packages\/(react\/|core\/src\/(watch\/|observer))|\/use-sync-external-store\//,
  "Memory and the cache's methods": /packages\/core\//,
}

export const PART_NAMES = Object.keys(PARTS)

/** `undefined` for a file that is not ours, such as React's. */
export const partOf = (file: string): string | undefined => PART_NAMES.find((name) => PARTS[name]?.test(file))

/** Amounts of time or bytes. */
export class Split {
  readonly byPart = new Map<string, number>()
  /** Shows whether there is a hot spot. */
  readonly byFunction = new Map<string, number>()
  total = 0

  add(part: string, amount: number, inFunction?: string): void {
    this.total += amount
    this.byPart.set(part, (this.byPart.get(part) ?? 0) + amount)
    if (inFunction) this.byFunction.set(inFunction, (this.byFunction.get(inFunction) ?? 0) + amount)
  }
}
