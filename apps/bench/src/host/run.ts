import type { BrowserContext, Page } from 'playwright-core'
import { median, sleep, type Metrics } from '../timing.js'
import { call, type Scenario } from './scenarios.js'
import { serve } from './serve.js'

/** By metric, then by library. */
export type Table = Record<string, Record<string, number | boolean>>

const SAMPLE_LIMIT = 300_000

/** Samples the libraries in turns, rotated so that none always runs first, and gives the medians. */
export async function runScenario(
  context: BrowserContext,
  name: string,
  scenario: Scenario,
  scripts: Map<string, string>,
  rounds: number,
): Promise<Table> {
  const libraries = [...scripts.keys()]
  const samples = new Map(libraries.map((library) => [library, [] as Metrics[]]))
  for (let round = 0; round < Math.min(rounds, scenario.rounds ?? rounds); round++) {
    const first = round % libraries.length
    for (const library of [...libraries.slice(first), ...libraries.slice(0, first)]) {
      if (round > 0 && samples.get(library)?.length === 0) continue
      const metrics = await onFreshPage(context, scripts.get(library) ?? '', (page) =>
        sample(page, name, scenario),
      ).catch((cause: unknown) => {
        throw new Error(`${name} failed for ${library}`, { cause })
      })
      if (metrics) samples.get(library)?.push(metrics)
    }
  }
  const table: Table = {}
  for (const [library, all] of samples) {
    for (const metric of Object.keys(all[0] ?? {})) {
      const values = all.map((metrics) => metrics[metric])
      ;(table[metric] ??= {})[library] =
        typeof values[0] === 'number' ? median(values as number[]) : values.every(Boolean)
    }
  }
  return table
}

/** Gives `undefined` if the library does not take part. */
async function sample(page: Page, name: string, scenario: Scenario): Promise<Metrics | undefined> {
  if (!(await call<boolean>(page, 'supports', scenario.family ?? name))) return undefined
  // A new renderer is still busy starting.
  await sleep(200)
  return scenario.sample(page)
}

/** The page has a fresh origin too. */
export async function onFreshPage<Result>(
  context: BrowserContext,
  script: string,
  work: (page: Page) => Promise<Result>,
): Promise<Result> {
  const before = context.pages()
  const server = await serve(script)
  let timer: NodeJS.Timeout | undefined
  const broken = new Promise<never>((_, reject) => {
    context.on('weberror', (event) => reject(event.error()))
    timer = setTimeout(() => reject(new Error('The sample timed out')), SAMPLE_LIMIT)
  })
  const run = async (): Promise<Result> => {
    const page = await context.newPage()
    await page.goto(server.url)
    return work(page)
  }
  try {
    return await Promise.race([run(), broken])
  } finally {
    clearTimeout(timer)
    context.removeAllListeners('weberror')
    for (const page of context.pages()) if (!before.includes(page)) await page.close()
    server.close()
  }
}
