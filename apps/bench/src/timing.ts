// Safe both in Node and in the page.

export const now = (): number => performance.now()

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds))

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index))

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2
}

export function assert(holds: unknown, claim: string): asserts holds {
  if (!holds) throw new Error(`Not true: ${claim}`)
}

/** What one sample measured, by name and unit. */
export type Metrics = Record<string, number | boolean>

/** By the page's `now()`. */
export type Span = [start: number, end: number]
