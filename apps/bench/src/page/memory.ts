import type { BenchKey, Client, Value } from '../adapters/adapter.js'
import { idOf, small, trackKeys } from '../fixtures.js'
import { assert, median, now, sleep, times, type Metrics } from '../timing.js'
import { BUDGET, nextTask, perOperation, until } from './clock.js'
import type { Stage } from './stage.js'

const ENTRIES = 10_000
const COMPONENTS = 2_000
/** A prime, so that steps of it visit every entry, out of order. */
const STRIDE = 7919

/** Nanoseconds for a read among the entries of `ids`, whose `rev` is their index. */
export async function timeReads(client: Pick<Client, 'get'>, ids: string[]): Promise<number> {
  let index = 0
  const each = await perOperation((count) => {
    while (count--) {
      index = (index + STRIDE) % ids.length
      assert(client.get(['track', ids[index] as string])?.rev === index, 'the right entry was read')
    }
  })
  return each * 1e6
}

export async function timeWrites(client: Client, ids: string[]): Promise<number> {
  const revs = times(ids.length, (index) => index)
  let index = 0
  const each = await perOperation((count) => {
    while (count--) {
      index = (index + STRIDE) % ids.length
      const id = ids[index] as string
      client.set(['track', id], small(id, ++(revs[index] as number)))
    }
  })
  assert(
    ids.every((id, at) => client.get(['track', id])?.rev === revs[at]),
    'every write is readable',
  )
  return each * 1e6
}

export async function read(stage: Stage): Promise<Metrics> {
  return { ns: await timeReads(await stage.filled(trackKeys(ENTRIES)), times(ENTRIES, idOf)) }
}

export async function write(stage: Stage): Promise<Metrics> {
  return { ns: await timeWrites(await stage.filled(trackKeys(ENTRIES)), times(ENTRIES, idOf)) }
}

export async function mount(stage: Stage): Promise<Metrics> {
  const keys = trackKeys(COMPONENTS)
  const tree = stage.rows(await stage.filled(keys), keys)
  const start = now()
  stage.render(tree)
  await nextTask()
  const ms = stage.note(start, now())
  assert(stage.shown().join() === times(COMPONENTS, String).join(), 'all rows show their data')
  await sleep(50)
  assert(stage.fetches === 0, 'nothing was fetched')
  return { ms }
}

export async function update(stage: Stage): Promise<Metrics> {
  const keys = trackKeys(COMPONENTS)
  const client = await stage.filled(keys)
  stage.render(stage.rows(client, keys))
  await sleep(600)
  const expected = stage.shown()
  let updates = 0
  stage.renders = 0
  const each = await perOperation(async (count) => {
    while (count--) {
      const index = (++updates * STRIDE) % COMPONENTS
      const [, id] = keys[index] as BenchKey
      const rev = COMPONENTS + updates
      expected[index] = String(rev)
      await new Promise<void>((resolve) => {
        stage.onCommit = (committed) => committed === rev && resolve()
        client.set(['track', id], small(id, rev))
      })
    }
  })
  await sleep(50)
  assert(
    stage.shown().join() === expected.join() && stage.fetches === 0,
    'the page shows every update, with no fetch',
  )
  return { µs: each * 1e3, renders: stage.renders / updates }
}

export const invalidate = (stage: Stage): Promise<Metrics> => timeInvalidation(stage, ENTRIES, false)

export const invalidateStored = (stage: Stage): Promise<Metrics> => timeInvalidation(stage, 1_000, true)

/** The 10 matches and 10 other entries are mounted. Timed until the tenth refetch has started. */
async function timeInvalidation(stage: Stage, count: number, persist: boolean): Promise<Metrics> {
  const keys = times(count, (index): BenchKey => [index % (count / 10) ? 'track' : 'playlist', idOf(index)])
  let pending: { key: BenchKey; reply: (value: Value) => void }[] = []
  let allStarted: (at: number) => void
  const fetcher = (key: BenchKey): Promise<Value> =>
    new Promise((reply) => pending.push({ key, reply }) === 10 && allStarted(now()))
  const client = stage.create({ fetcher, persist })
  // Some libraries open their store in their provider.
  stage.render(stage.rows(client, []))
  await sleep(50)
  await stage.fill(
    client,
    keys.map((key, index) => [key, small(key[1], index)]),
  )
  await sleep(persist ? 1_500 : 0)
  stage.render(
    stage.rows(
      client,
      keys.filter(([group], index) => group === 'playlist' || index <= 10),
    ),
  )
  await sleep(50)

  const results: number[] = []
  for (let rev = 1e6, end = now() + BUDGET; results.length < 5 || now() < end; rev++) {
    pending = []
    const started = new Promise<number>((resolve) => (allStarted = resolve))
    const start = now()
    client.invalidate(['playlist'])
    results.push(stage.note(start, await started))
    for (const { key, reply } of pending) reply(small(key[1], rev))
    await until(
      () => stage.shown().filter((text) => text === String(rev)).length === 10,
      'the refetched rows',
    )
    assert(
      pending.length === 10 && pending.every(({ key }) => key[0] === 'playlist'),
      'just the 10 matches were refetched',
    )
  }
  return { µs: median(results.slice(results.length / 3)) * 1e3 }
}

/** The host weighs the heap before and after `grow`. */
export function prepareHeap(stage: Stage): void {
  const ids = times(ENTRIES, idOf)
  const client = stage.create()
  stage.later = {
    async grow() {
      await stage.fill(
        client,
        ids.map((id, index) => [['track', id], small(id, index)]),
      )
    },
    check: () => (
      assert(
        ids.every((id, index) => client.get(['track', id])?.rev === index),
        'all entries are held',
      ),
      ENTRIES
    ),
  }
}
