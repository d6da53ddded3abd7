import type { BrowserContext, CDPSession, Page } from 'playwright-core'
import { minimalBytesByFile, readableScript } from '../host/bundle.js'
import { onFreshPage } from '../host/run.js'
import { call, restored } from '../host/scenarios.js'
import type { Span } from '../timing.js'
import { partOf, Split } from './parts.js'

/** Microseconds between two looks at the stack. */
const INTERVAL = 50

interface Work {
  prepare?: string
  run(page: Page): Promise<unknown>
}

const WORK: Record<string, Work> = {
  Invalidate: { run: (page) => call(page, 'invalidate') },
  Mount: { run: (page) => call(page, 'mount') },
  Persist: { prepare: 'seed', run: (page) => call(page, 'change') },
  Reload: { prepare: 'seed', run: (page) => restored(page, () => page.goto(`${page.url()}?restore`)) },
}

/** Where our time and bytes go, by column. */
export async function profile(context: BrowserContext, rounds: number): Promise<Record<string, Split>> {
  const script = await readableScript('tiercache')
  const parts = partsByLine(script)
  const columns: Record<string, Split> = {}
  for (const [name, work] of Object.entries(WORK)) {
    const split = (columns[name] = new Split())
    for (let round = 0; round < rounds; round++) {
      await onFreshPage(context, script, async (page) => {
        if (work.prepare) await call(page, work.prepare)
        await countSamples(page, work, parts, split)
      })
    }
    if (split.total === 0) throw new Error(`The profile of ${name} has no sample in our code`)
  }
  const size = (columns.Size = new Split())
  for (const [file, bytes] of await minimalBytesByFile('tiercache')) {
    const part = partOf(file)
    if (part) size.add(part, bytes)
  }
  return columns
}

/** esbuild names each file in a comment above its code. */
function partsByLine(script: string): (string | undefined)[] {
  let part: string | undefined
  return script.split('\n').map((line) => {
    const file = /^ {2}\/\/ (\S+\.[cm]?[jt]sx?)$/.exec(line)?.[1]
    return (part = file ? partOf(file) : part)
  })
}

/** A sample counts for the innermost of our functions on its stack, so a call to the browser counts for its caller. */
async function countSamples(
  page: Page,
  work: Work,
  parts: (string | undefined)[],
  split: Split,
): Promise<void> {
  const cdp = await page.context().newCDPSession(page)
  await cdp.send('Profiler.enable')
  await cdp.send('Profiler.setSamplingInterval', { interval: INTERVAL })
  await cdp.send('Profiler.start')
  await work.run(page)
  const { nodes, samples = [], timeDeltas = [], startTime } = (await cdp.send('Profiler.stop')).profile

  const byId = new Map(nodes.map((node) => [node.id, node]))
  const lineOfNode = new Map<number, number | undefined>()
  const visit = (id: number, ofCaller: number | undefined): void => {
    const { callFrame, children = [] } = byId.get(id) as (typeof nodes)[number]
    const line =
      callFrame.url.endsWith('/script.js') && parts[callFrame.lineNumber] ? callFrame.lineNumber : ofCaller
    lineOfNode.set(id, line)
    for (const child of children) visit(child, line)
  }
  if (nodes[0]) visit(nodes[0].id, undefined)

  const wasTimed = await timedPart(page, cdp)
  let at = startTime
  for (const [index, id] of samples.entries()) {
    at += timeDeltas[index] ?? 0
    const line = lineOfNode.get(id)
    if (line !== undefined && wasTimed(at)) split.add(parts[line] as string, 1, String(line))
  }
}

/** Takes the profiler's microseconds. Of a step that notes no span, all counts. */
async function timedPart(page: Page, cdp: CDPSession): Promise<(at: number) => boolean> {
  const spans = await call<Span[]>(page, 'spans')
  await cdp.send('Performance.enable')
  const { metrics } = await cdp.send('Performance.getMetrics')
  const origin = (metrics.find(({ name }) => name === 'NavigationStart')?.value ?? NaN) * 1e3
  return (at) =>
    spans.length === 0 || spans.some(([start, end]) => at / 1e3 >= origin + start && at / 1e3 <= origin + end)
}
