import type { Page } from 'playwright-core'
import type { Reads } from '../page/persistence.js'
import { assert, sleep, type Metrics } from '../timing.js'

export interface Scenario {
  /** Samples of each library. Default: the run's. */
  rounds?: number
  /** Its name for the adapters, where several scenarios share one. */
  family?: string
  sample(page: Page): Promise<Metrics>
}

export function call<Result = Metrics>(page: Page, step: string, input?: unknown): Promise<Result> {
  type Bench = (step: unknown, input: unknown) => Result
  return page.evaluate(
    ([name, value]) => (window as unknown as { bench: Bench }).bench(name, value),
    [step, input],
  )
}

const inPage = (step: string): Scenario => ({ sample: (page) => call(page, step) })

async function heapGrowth(page: Page): Promise<number> {
  const cdp = await page.context().newCDPSession(page)
  const used = async (): Promise<number> => {
    for (let pass = 0; pass < 2; pass++) await cdp.send('HeapProfiler.collectGarbage')
    return (await cdp.send('Runtime.getHeapUsage')).usedSize
  }
  const before = await used()
  await call(page, 'grow')
  return (await used()) - before
}

/** All main-thread processor time until the write has landed, less that of the same loop doing nothing. */
async function persist(page: Page): Promise<Metrics> {
  const cdp = await page.context().newCDPSession(page)
  await call(page, 'seed')
  await cdp.send('HeapProfiler.collectGarbage')
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' })
  const busy = async (): Promise<number> =>
    ((await cdp.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')?.value ??
      NaN) * 1e3
  const start = await busy()
  const changes = await call<number>(page, 'change')
  const changed = await busy()
  await call(page, 'idle', changes)
  const idled = await busy()
  return { 'CPU ms': (changed - start - (idled - changed)) / changes, ...(await call(page, 'check')) }
}

interface Restored {
  ms: number
  firstRender: boolean
}

/** Waits for the report of a page that `navigate` opens with `?restore`. */
export async function restored(tab: Page, navigate: () => Promise<unknown>): Promise<Restored> {
  const [message] = await Promise.all([
    tab.waitForEvent('console', (line) => line.text().startsWith('restored ')),
    navigate(),
  ])
  return JSON.parse(message.text().slice('restored '.length)) as Restored
}

async function reload(page: Page): Promise<Metrics> {
  const context = page.context()
  await call(page, 'seed')
  await page.evaluate(() => history.replaceState(null, '', '?restore'))
  const url = page.url()
  const sameTab = await restored(page, () => page.reload())
  await page.close()
  const tab = await context.newPage()
  await sleep(200)
  const newTab = await restored(tab, () => tab.goto(url))
  return {
    ms: sameTab.ms,
    'ms in a new tab': newTab.ms,
    'first render has data': sameTab.firstRender && newTab.firstRender,
  }
}

async function timeToData(page: Page): Promise<Metrics> {
  const visit = await call<Reads>(page, 'readTwice')
  await page.reload()
  await sleep(200)
  const again = await call<Reads>(page, 'readTwice')
  assert(visit.fetches === 1 && again.fetches === 0, 'only the first visit asked the origin')
  return {
    'first visit, ms': visit.first,
    'memory hit, ms': visit.second,
    'hit after a reload, ms': again.first,
    'the same with start-up, ms': again.create + again.first,
  }
}

async function playlist(page: Page): Promise<Metrics> {
  const loaded = await call(page, 'loadList')
  await page.reload()
  return { ...loaded, ...(await call(page, 'reloadList')) }
}

const growth = (count: number): Scenario => ({
  family: 'growth',
  rounds: 3,
  async sample(page) {
    await call(page, 'prepareGrowth', count)
    const heap = (await heapGrowth(page)) / count
    const disk = await call(page, 'measureDisk')
    const second = await page.context().newPage()
    await second.goto(page.url())
    await sleep(200)
    const startUp = await call(second, 'startUp')
    await second.close()
    return { ...(await call(page, 'measureMemory')), ...disk, ...startUp, 'heap, bytes an entry': heap }
  },
})

export const SCENARIOS: Record<string, Scenario> = {
  read: inPage('read'),
  write: inPage('write'),
  invalidate: inPage('invalidate'),
  invalidateStored: inPage('invalidateStored'),
  mount: inPage('mount'),
  update: inPage('update'),
  persist: { sample: persist },
  reload: { sample: reload },
  heap: {
    rounds: 3,
    async sample(page) {
      await call(page, 'prepareHeap')
      return { 'bytes an entry': (await heapGrowth(page)) / (await call<number>(page, 'check')) }
    },
  },
  timeToData: { sample: timeToData },
  playlist: { rounds: 1, sample: playlist },
  loadMore: { rounds: 3, sample: (page) => call(page, 'loadMore') },
  slices: inPage('slices'),
  growth1k: growth(1_000),
  growth10k: growth(10_000),
  growth100k: growth(100_000),
}
