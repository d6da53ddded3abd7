import { wrongOption } from '#common'

/** Rows `start` to `end - 1`. */
export type Span = readonly [start: number, end: number]

/** Far more than a page can show, and few enough to hold. */
const MAX_ROWS_AT_ONCE = 1_000_000

export const overlap = (a: Span, b: Span): boolean => a[0] < b[1] && b[0] < a[1]

export const covers = ([start, end]: Span, index: number): boolean => index >= start && index < end

/** Widens a span to whole pages. */
export const toPages = ([start, end]: Span, size: number): Span => [
  start - (start % size),
  Math.ceil(end / size) * size,
]

/** The numbers of the blocks that hold any row of the spans. */
export function blocksOf(spans: readonly Span[], blockSize: number): number[] {
  const blocks = new Set<number>()
  for (const [start, end] of spans) {
    for (let block = Math.floor(start / blockSize); start < end && block * blockSize < end; block++)
      blocks.add(block)
  }
  return [...blocks]
}

export function toSpan(start: number, end: number): Span {
  if (!Number.isSafeInteger(start) || start < 0) throw wrongOption('start', start, 'a whole number from 0')
  if (!(Number.isSafeInteger(end) || end === Infinity) || end < start) {
    throw wrongOption('end', end, `a whole number from start (${start}) to Infinity`)
  }
  return [start, end]
}

export function assertManageable([start, end]: Span): void {
  if (end - start <= MAX_ROWS_AT_ONCE) return
  throw new RangeError(
    `tiercache: a range may have ${MAX_ROWS_AT_ONCE} rows, but this one has ${end - start}`,
  )
}
