// Scenarios that only tiercache has the parts for.
import type { Cache, CacheEvent, CacheOptions, DiskStore } from 'tiercache'
import type { Client } from '../adapters/adapter.js'
import { idOf, small, track } from '../fixtures.js'
import { assert, median, sleep, times, type Metrics } from '../timing.js'
import { longestTask, timed } from './clock.js'
import { timeReads, timeWrites } from './memory.js'
import type { Stage } from './stage.js'

function open(stage: Stage, options: (bulk: DiskStore) => CacheOptions): Client & { cache: Cache } {
  const client = stage.adapter.createOwn?.(options)
  assert(client, 'the adapter is ours')
  return client
}

const until = (cache: Cache, isDone: (event: CacheEvent) => boolean): Promise<void> =>
  new Promise((resolve) => cache.on((event) => isDone(event) && resolve()))

/** The automatic flush and sweep, on localStorage. */
export async function slices(stage: Stage): Promise<Metrics> {
  const { cache } = open(stage, () => ({}))
  const values = times(1_400, (index) => track(index, index))
  let written = 0
  const flushed = until(cache, (event) => event.type === 'flush' && (written += event.entries) >= 1_000)
  values.slice(0, 1_000).forEach((value, index) => cache.set(['track', index], value, { ttl: 60_000 }))
  const flush = await longestTask(() => flushed)

  values.forEach((value, index) => cache.set(['track', index], value, { ttl: 60_000 }))
  await cache.dispose()
  assert(localStorage.length < values.length, 'the store is full')
  const next = open(stage, () => ({})).cache
  const firstFlush = await longestTask(() => {
    next.set(['track', values.length - 1], values[0], { ttl: 60_000 })
    return until(next, (event) => event.type === 'flush')
  })
  await next.dispose()

  const held = localStorage.length
  const later = open(stage, () => ({ now: () => Date.now() + 120_000, sweep: { interval: 300 } })).cache
  const sweep = await longestTask(() =>
    until(later, (event) => event.type === 'sweep' && event.removed === held),
  )
  return {
    'flushing 1,000 entries, ms': flush,
    'first flush into a full store, ms': firstFlush,
    'sweeping a full store, ms': sweep,
  }
}

const GROWTH = (bulk: DiskStore): CacheOptions => ({
  storage: { bulk },
  policy: { ttl: Infinity, persist: 'bulk' },
  memory: { maxEntries: Infinity, maxBytes: Infinity },
  // Flushes by hand, so that none falls into the time of something else.
  flush: { idle: false, interval: Infinity, maxEntries: Infinity },
  sweep: { interval: Infinity },
})

/** Shows how much of the growth is the processor's caches. */
function bareMap(ids: string[]): Pick<Client, 'get'> {
  const values = new Map(ids.map((_, index) => [idOf(index), small(idOf(index), index)]))
  return { get: (key) => values.get(key[1]) }
}

/** Keeps `count` entries in memory and in IndexedDB. The host weighs the heap before and after `grow`. */
export function prepareGrowth(stage: Stage, count: number): void {
  const ids = times(count, idOf)
  const client = open(stage, GROWTH)
  const { cache } = client
  const medianOf = async (work: (round: number) => Promise<number>): Promise<number> => {
    const results: number[] = []
    for (let round = 0; round < 25; round++) results.push(await work(round))
    return median(results)
  }
  stage.later = {
    async grow() {
      for (const [index, id] of ids.entries()) {
        cache.set(['track', id], small(id, index))
        if (index % 1_000 === 999) await cache.flush()
      }
      await sleep(200)
    },
    async measureDisk(): Promise<Metrics> {
      const flush = await medianOf((round) =>
        timed(() => (cache.set(['playlist', round % 10], round), cache.flush())),
      )
      const invalidate = await medianOf(() => timed(() => cache.invalidate('playlist')))
      return { 'flush of one entry, ms': flush, 'invalidation of 10, ms': invalidate }
    },
    measureMemory: async () => ({
      'read, ns': await timeReads(client, ids),
      'the same in a bare Map, ns': await timeReads(bareMap(ids), ids),
      'write, ns': await timeWrites(client, ids),
    }),
  }
}

export async function startUp(stage: Stage): Promise<Metrics> {
  const key = ['track', idOf(500)]
  return {
    'start-up to first value, ms': await timed(async () =>
      assert(await open(stage, GROWTH).cache.load(key), 'the value is stored'),
    ),
  }
}
