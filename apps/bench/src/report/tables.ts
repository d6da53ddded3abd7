import { PART_NAMES, type Split } from '../profile/parts.js'
import { ratioOf, TARGETS, type Results } from './targets.js'

export function format(value: number | boolean | undefined): string {
  if (typeof value !== 'number') return value === undefined ? '' : value ? 'yes' : 'no'
  return (value >= 1000 ? Math.round(value) : Number(value.toPrecision(3))).toLocaleString('en-US', {
    maximumFractionDigits: 3,
  })
}

const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

export function figuresTable(results: Results, libraries: string[]): string {
  const rows = Object.entries(results).flatMap(([scenario, metrics]) =>
    scenario.startsWith('growth')
      ? []
      : Object.entries(metrics).map(([metric, figures]) => [
          `${scenario}: ${metric}`,
          ...libraries.map((library) => format(figures[library])),
        ]),
  )
  return table(['Scenario', ...libraries], rows)
}

export function growthTable(results: Results): string {
  const sizes = Object.keys(results).filter((scenario) => scenario.startsWith('growth'))
  const metrics = Object.keys(results[sizes[0] ?? ''] ?? {})
  const rows = metrics.map((metric) => [
    metric,
    ...sizes.map((size) => format(results[size]?.[metric]?.tiercache)),
  ])
  return rows.length > 0 ? table(['Entries', ...sizes.map((size) => size.slice('growth'.length))], rows) : ''
}

export function profileTable(columns: Record<string, Split>): string {
  const splits = Object.values(columns)
  if (splits.length === 0) return ''
  const shares = (amountOf: (split: Split) => number): string[] =>
    splits.map((split) =>
      amountOf(split) > 0 ? `${Math.round((amountOf(split) / split.total) * 100)}%` : '',
    )
  return table(
    ['Part', ...Object.keys(columns)],
    [
      ...PART_NAMES.map((part) => [part, ...shares(({ byPart }) => byPart.get(part) ?? 0)]),
      ['The costliest single function', ...shares(({ byFunction }) => Math.max(...byFunction.values()))],
    ],
  )
}

export function targetsTable(results: Results): string {
  const say = (ratio: number): string =>
    ratio < 0.5 ? `${(1 / ratio).toFixed(1)}× faster` : `${ratio.toFixed(2)}×`
  const rows = TARGETS.flatMap((target) => {
    const ratio = ratioOf(results, target)
    return Number.isNaN(ratio)
      ? []
      : [
          [
            target.work,
            target.against,
            say(ratio),
            say(target.bar),
            ratio <= target.bar ? 'met' : '**missed**',
          ],
        ]
  })
  return table(['Work', 'Against', 'tiercache', 'Target', ''], rows)
}
