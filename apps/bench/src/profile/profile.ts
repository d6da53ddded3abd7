import type { BrowserContext, Page } from 'playwright-core'
import { minimalBytesByFile, readableScript } from '../host/bundle.js'
import { onFreshPage } from '../host/run.js'
import { call, restored } from '../host/scenarios.js'
import { add, partOf, type Split } from './parts.js'

/** Microseconds between two looks at the stack. */
const INTERVAL = 50

const WORK: Record<string, (page: Page) => Promise<unknown>> = {
  Persist: (page) => call(page, 'change'),
  Reload: (page) => restored(page, () => page.goto(`${page.url()}?restore`)),
}

/** Where our time and bytes go, by column. */
export async function profile(context: BrowserContext, rounds: number): Promise<Record<string, Split>> {
  const script = await readableScript('tiercache')
  const parts = partsByLine(script)
  const columns: Record<string, Split> = {}
  for (const [name, work] of Object.entries(WORK)) {
    const split: Split = (columns[name] = new Map())
    for (let round = 0; round < rounds; round++) {
      await onFreshPage(context, script, async (page) => {
        await call(page, 'seed')
        await countSamples(page, work, parts, split)
      })
    }
    if (split.size === 0) throw new Error(`The profile of ${name} has no sample in our code`)
  }
  const size: Split = (columns.Size = new Map())
  for (const [file, bytes] of await minimalBytesByFile('tiercache')) add(size, partOf(file), bytes)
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

/** A sample counts for the innermost of our parts on its stack, so a call to the browser counts for its caller. */
async function countSamples(
  page: Page,
  work: (page: Page) => Promise<unknown>,
  parts: (string | undefined)[],
  split: Split,
): Promise<void> {
  const cdp = await page.context().newCDPSession(page)
  await cdp.send('Profiler.enable')
  await cdp.send('Profiler.setSamplingInterval', { interval: INTERVAL })
  await cdp.send('Profiler.start')
  await work(page)
  const { nodes, samples = [] } = (await cdp.send('Profiler.stop')).profile

  const byId = new Map(nodes.map((node) => [node.id, node]))
  const partOfNode = new Map<number, string | undefined>()
  const visit = (id: number, ofCaller: string | undefined): void => {
    const { callFrame, children = [] } = byId.get(id) as (typeof nodes)[number]
    const own = callFrame.url.endsWith('/script.js') ? parts[callFrame.lineNumber] : undefined
    partOfNode.set(id, own ?? ofCaller)
    for (const child of children) visit(child, own ?? ofCaller)
  }
  if (nodes[0]) visit(nodes[0].id, undefined)
  for (const id of samples) add(split, partOfNode.get(id), 1)
}
