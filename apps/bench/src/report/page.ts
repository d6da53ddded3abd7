import { readFileSync, writeFileSync } from 'node:fs'
import { cpus, totalmem } from 'node:os'
import { ROOT } from '../host/bundle.js'
import type { Split } from '../profile/parts.js'
import { chart } from './chart.js'
import { figuresTable, growthTable, profileTable, targetsTable } from './tables.js'
import type { Results } from './targets.js'

const PAGE = `${ROOT}docs/performance.md`

/** Replaces the figures in the manual's page, between its `<!-- name -->` and `<!-- end -->` marks, and its chart. */
export function writeToManual(
  results: Results,
  profile: Record<string, Split>,
  libraries: string[],
  { browserVersion, rounds }: { browserVersion: string; rounds: number },
): void {
  const { devDependencies: versions } = JSON.parse(
    readFileSync(`${ROOT}apps/bench/package.json`, 'utf8'),
  ) as {
    devDependencies: Record<string, string>
  }
  const packages = ['react', '@tanstack/react-query', 'swr', '@reduxjs/toolkit', 'redux-persist'].map(
    (name) => `${name} ${versions[name]}`,
  )
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`
  const sections: Record<string, string> = {
    targets: targetsTable(results),
    figures: figuresTable(results, libraries),
    profile: profileTable(profile),
    growth: growthTable(results),
    setup: `Chromium ${browserVersion}, ${packages.join(', ')}. ${machine}. ${rounds} rounds.`,
  }
  const page = readFileSync(PAGE, 'utf8').replace(
    /<!-- (\w+) -->.*?<!-- end -->/gs,
    (_, name: string) => `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- end -->`,
  )
  writeFileSync(PAGE, page)
  writeFileSync(`${ROOT}docs/images/benchmark.svg`, chart(results))
}
