// @vitest-environment jsdom
import { createCache } from 'tiercache'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { advance, manualFetcher, observe, setup } from './support.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

const NEVER = { idle: false, interval: Infinity, maxEntries: Infinity }
const quiet = (options = {}) => setup({ tabs: false, ...options, flush: { ...NEVER, ...options.flush } })

describe('the six conditions', () => {
  let idleTasks
  const hide = () => {
    vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden')
    document.dispatchEvent(new Event('visibilitychange'))
  }
  test.each([
    ['idle', { idle: true }, () => idleTasks.forEach((task) => task())],
    ['interval', { interval: 2000 }, () => advance(1)],
    ['max-entries', { maxEntries: 2 }, (cache) => (cache.set('b', 2), advance())],
    ['call', {}, (cache) => cache.flush()],
    ['clear-memory', {}, (cache) => cache.clearMemory()],
    ['hidden', {}, hide],
    ['hidden', {}, () => window.dispatchEvent(new Event('pagehide'))],
  ])('%s', async (reason, flush, trigger) => {
    idleTasks = []
    vi.stubGlobal('requestIdleCallback', (task) => idleTasks.push(task))
    const { cache, local, open } = quiet({ flush })
    cache.set('a', 1)
    await advance(1999)
    expect(local.writes).toEqual([])
    await trigger(cache)
    expect(open().get('a')).toBe(1)
    expect(cache.events('flush')).toMatchObject([{ reason }])
  })

  test('a closing page has its writes in storage before the event ends, and its last writes just after', async () => {
    const { cache, local } = quiet()
    cache.set('a', 1)
    window.dispatchEvent(new Event('pagehide'))
    expect(local.records).toHaveLength(1)
    cache.set('b', 2)
    await Promise.resolve()
    expect(local.records).toHaveLength(2)
  })

  test('constant writes cannot starve the interval', async () => {
    const { cache, local } = quiet({ flush: { interval: 2000 } })
    for (let count = 0; count < 20; count++) {
      cache.set('a', count)
      await advance(100)
    }
    expect(local.writes).toHaveLength(1)
  })
})

describe('what a flush writes', () => {
  test('the caller has its value before any encoding or disk write', async () => {
    const { cache, local } = quiet({ flush: { idle: true, maxEntries: 1 } })
    let reads = 0
    await cache.query('a', async () => ({
      get field() {
        return ++reads
      },
    }))
    expect([reads, local.writes]).toEqual([0, []])
  })

  test('one record for a key that changed a hundred times among 5,000, and then nothing', async () => {
    const { cache, local } = quiet()
    for (let id = 0; id < 5000; id++) cache.set(['item', id], id)
    await cache.flush()
    local.writes = []
    local.reads = 0
    for (let count = 0; count < 100; count++) cache.set(['item', 7], count)
    await cache.flush()
    await cache.flush()
    expect(local.writes).toEqual(['tiercache|||["item",7]'])
    expect(local.reads).toBeLessThan(5)
    expect(cache.stats().memoryEntries).toBe(5000)
  })

  test('an automatic flush works in slices', async () => {
    const { cache, local } = quiet({ flush: { interval: 10 } })
    const slow = {
      get field() {
        vi.setSystemTime(Date.now() + 1)
        return 1
      },
    }
    for (let id = 0; id < 30; id++) cache.set(['item', id], slow)
    await advance(100)
    expect(local.records).toHaveLength(30)
    expect(Math.max(...cache.events('flush').map((event) => event.entries))).toBeLessThan(10)
  })

  test('the first automatic flush counts a full store in slices, and then keeps to its limit', async () => {
    const { cache: earlier, local, open } = quiet()
    for (let id = 0; id < 200; id++) earlier.set(['item', id], 'x'.repeat(100))
    await earlier.dispose()
    const maxBytes = local.used * 2
    const cache = open({ disk: { maxBytes }, flush: { ...NEVER, interval: 10 } })
    const getItem = local.getItem.bind(local)
    local.getItem = (key) => (vi.setSystemTime(Date.now() + 1), getItem(key))
    cache.set('new', 'y'.repeat(1000))

    const readsPerTask = []
    while (cache.stats().dirtyEntries > 0) {
      local.reads = 0
      vi.advanceTimersToNextTimer()
      readsPerTask.push(local.reads)
    }
    expect(readsPerTask.reduce((sum, reads) => sum + reads)).toBeGreaterThan(200)
    expect(Math.max(...readsPerTask)).toBeLessThan(100)
    expect(local.text).toContain('yyy')
    expect(local.used * 2).toBeLessThanOrEqual(maxBytes)
  })

  test('a memory-only write does not count the store', async () => {
    const { cache: earlier, local, open } = quiet()
    for (let id = 0; id < 200; id++) earlier.set(['item', id], 'x')
    await earlier.dispose()
    const cache = open({ flush: { ...NEVER, interval: 10 } })
    local.reads = 0
    cache.set('new', 1, { persist: false })
    await advance(100)
    expect(cache.stats().dirtyEntries).toBe(0)
    expect(local.reads).toBeLessThan(10)
  })

  test('many memory-only writes remove their older records without a read for each key', async () => {
    const { cache, local, session } = quiet()
    cache.set(['item', 1], 'old')
    cache.set(['item', 2], 'old', { persist: 'session' })
    cache.set('other', 'kept')
    await cache.flush()
    cache.setScope('ada')
    cache.set(['item', 3], 'old')
    await cache.flush()
    cache.set(['item', 3], 'new', { persist: false })
    cache.setScope('')
    for (let id = 0; id < 1000; id++) cache.set(['item', id], 'new', { persist: false })
    local.reads = 0
    await cache.flush()
    expect([local.records, session.records]).toEqual([['tiercache|||["other"]'], []])
    expect(local.reads).toBeLessThan(10)
    expect(cache.stats().dirtyEntries).toBe(0)
  })

  test('nothing for a request that is still pending', async () => {
    const { cache, local } = quiet()
    void cache.query('a', manualFetcher())
    await cache.flush()
    expect(local.length).toBe(0)
  })

  test('an entry whose persist changes leaves no copy behind', async () => {
    const { cache, local, session } = quiet()
    const counts = []
    for (const persist of ['local', 'session', 'bulk', false]) {
      cache.set('a', 1, { persist })
      await cache.flush()
      counts.push([local.records.length, session.records.length])
    }
    expect(counts).toEqual([
      [1, 0],
      [0, 1],
      [1, 0],
      [0, 0],
    ])
  })

  test('deletes and invalidations do not wait for it', async () => {
    const { cache, open } = quiet()
    for (const key of ['deleted', 'invalidated', 'retagged']) cache.set(key, 1)
    await cache.flush()
    cache.set('retagged', 2, { tags: ['new'] })
    void cache.delete('deleted')
    void cache.invalidate('invalidated')
    void cache.invalidate({ tags: ['new'] })
    const reloaded = open()
    expect(['deleted', 'invalidated', 'retagged'].map((key) => reloaded.get(key))).toEqual([
      undefined,
      undefined,
      undefined,
    ])
  })

  test('by default it goes to localStorage, and start-up reads no record', async () => {
    const cache = createCache({ tabs: false })
    cache.set('a', 1)
    cache.set('b', 2, { persist: 'session' })
    await cache.dispose()
    expect([Object.keys(localStorage), Object.keys(sessionStorage)]).toEqual([
      ['tiercache|||["a"]'],
      ['tiercache|||["b"]'],
    ])
    const getItem = vi.spyOn(Storage.prototype, 'getItem')
    await createCache({ tabs: false }).dispose()
    expect(getItem.mock.calls).toEqual([['tiercache|cleared']])
  })
})

describe('leaving memory', () => {
  test('the least recently used go over maxEntries, after a flush; the watched and the kept stay', async () => {
    const { cache } = quiet({ memory: { maxEntries: 3 } })
    cache.set('watched', 1)
    cache.set('kept', 1, { keepInMemory: true })
    observe(cache.watch('watched', () => 1))
    cache.set('used', 1)
    cache.set('unused', 1)
    cache.get('used')
    await advance()
    expect(['watched', 'kept', 'used', 'unused'].map((key) => cache.inspect(key).tier)).toEqual([
      'memory',
      'memory',
      'memory',
      'disk',
    ])
    expect(cache.events('evict')).toEqual([
      { type: 'evict', tier: 'memory', reason: 'limit', key: ['unused'] },
    ])
  })

  test('maxBytes counts values that are never encoded', async () => {
    const { cache } = quiet({ memory: { maxBytes: 50_000 }, policy: { persist: false } })
    for (let id = 0; id < 20; id++) cache.set(['item', id], { text: 'x'.repeat(5000) })
    await advance()
    expect(cache.stats().memoryEntries).toBe(4)
  })

  test('idle entries go, unless they are kept or watched', async () => {
    const { cache } = quiet({ policy: { ttl: Infinity } })
    for (const key of ['idle', 'watched']) cache.set(key, 1)
    cache.set('kept', 1, { keepInMemory: true })
    observe(cache.watch('watched', () => 1))
    await advance(300_000)
    expect(['idle', 'watched', 'kept'].map((key) => cache.inspect(key).tier)).toEqual([
      'disk',
      'memory',
      'memory',
    ])
    expect(cache.get('idle')).toBe(1)
    expect(cache.inspect('idle').tier).toBe('both')
  })

  test('clearMemory keeps the disk, and what watchers show', async () => {
    const { cache } = quiet()
    cache.set('a', 1, { keepInMemory: true })
    const fetcher = vi.fn()
    const view = observe(cache.watch('a', fetcher))
    await cache.clearMemory()
    await advance()
    expect([cache.stats().memoryEntries, cache.inspect('a').tier, view.now.data]).toEqual([0, 'disk', 1])
    expect(fetcher).not.toHaveBeenCalled()
  })
})

describe('sweeps', () => {
  test('each tier drops by itself what is past every window, and nothing sooner', async () => {
    const { cache, local } = quiet()
    cache.set('disk only', 1, { ttl: 1000 })
    cache.set('in its window', 1, { ttl: 1000, staleIfError: 100_000 })
    await cache.clearMemory()
    cache.set('memory only', 1, { ttl: 1000, persist: false })
    await advance(60_000)
    expect([await cache.keys(), local.records.length]).toEqual([[['in its window']], 1])
    expect(cache.events('sweep')).toMatchObject([
      { tier: 'memory', removed: 1 },
      { tier: 'disk', removed: 1 },
      { tier: 'disk', removed: 0 },
    ])
  })

  test('another version is a miss and is swept; other names and foreign keys stay', async () => {
    const { open, local } = quiet()
    local.setItem('tiercache|settings', 'foreign')
    for (const options of [{ version: '1' }, { name: 'tiercache2' }]) {
      const other = open(options)
      other.set('a', 1)
      await other.dispose()
    }
    const cache = open({ version: '2' })
    expect(cache.get('a')).toBe(undefined)
    await cache.sweep()
    expect([...local.items.keys()]).toEqual(['tiercache|settings', 'tiercache2|||["a"]'])
  })

  test('entries have no timers of their own', () => {
    const { cache } = setup({ tabs: false })
    for (let id = 0; id < 1000; id++) cache.set(['item', id], id, { ttl: id })
    expect(vi.getTimerCount()).toBeLessThan(6)
  })
})
