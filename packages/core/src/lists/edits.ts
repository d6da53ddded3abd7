import { wrongOption } from '#common'
import { Edition, newGeneration } from './edition.js'

/** A change to a list's rows. Positions count before the change. */
export type ListEdit<Row> =
  /** `at` defaults to the end. */
  | { type: 'insert'; rows: readonly Row[]; at?: number }
  /** Is asked about the rows that are loaded. */
  | { type: 'remove'; where(this: void, row: Row, index: number): boolean }
  /** Puts `count` rows (default 1) in front of the row that is at `before`. */
  | { type: 'move'; from: number; before: number; count?: number }

type Placed = [index: number, row: unknown]

export function assertEdit(edit: ListEdit<unknown>): void {
  const isPosition = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0
  const isValid =
    (edit?.type === 'insert' && Array.isArray(edit.rows) && isPosition(edit.at ?? 0)) ||
    (edit?.type === 'remove' && typeof edit.where === 'function') ||
    (edit?.type === 'move' && [edit.from, edit.before, edit.count ?? 1].every(isPosition))
  if (isValid) return
  throw wrongOption(
    'the edit',
    edit,
    "{ type: 'insert', rows, at }, { type: 'remove', where } or { type: 'move', from, before, count }",
  )
}

/** Whether the edit would hit other rows if an earlier one were taken back. */
export const namesPosition = (edit: ListEdit<unknown>): boolean =>
  edit.type === 'move' || (edit.type === 'insert' && (edit.at ?? 0) > 0)

/** A new edition with the loaded rows where the edit leaves them. */
export function edited(base: Edition, edit: ListEdit<unknown> | undefined): Edition {
  const before = base.placedRows()
  const rows = edit && base.length !== undefined ? rearrange(before, edit, base.length) : before
  const grown = (count: number | undefined): number | undefined =>
    count === undefined ? undefined : count + rows.length - before.length
  const head = { ...base.head, total: grown(base.head.total), end: grown(base.head.end) }
  const edition = new Edition(head, { ...base.stamp, generation: newGeneration() })
  for (const [index, row] of rows) edition.add(index, [row])
  return edition
}

function rearrange(rows: Placed[], edit: ListEdit<unknown>, length: number): Placed[] {
  if (edit.type === 'remove') {
    let removed = 0
    return rows.flatMap(([index, row]): Placed[] =>
      edit.where(row, index) ? (removed++, []) : [[index - removed, row]],
    )
  }
  if (edit.type === 'insert') {
    const at = Math.min(edit.at ?? length, length)
    const shifted = rows.map(([index, row]): Placed => [index < at ? index : index + edit.rows.length, row])
    return [...shifted, ...edit.rows.map((row, offset): Placed => [at + offset, row])]
  }
  const { from } = edit
  const before = Math.min(edit.before, length)
  const count = Math.min(edit.count ?? 1, length - from)
  if (count <= 0 || (before >= from && before <= from + count)) return rows
  const target = before < from ? before : before - count
  return rows.map(([index, row]): Placed => {
    if (index >= from && index < from + count) return [target + index - from, row]
    const closed = index < from ? index : index - count
    return [closed < target ? closed : closed + count, row]
  })
}
