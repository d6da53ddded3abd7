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

/** An amount for each part. */
export type Split = Map<string, number>

export function add(split: Split, part: string | undefined, amount: number): void {
  if (part) split.set(part, (split.get(part) ?? 0) + amount)
}
