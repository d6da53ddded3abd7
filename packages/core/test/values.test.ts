import { createCache, webStorage } from 'tiercache'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { advance, setup } from './support.js'

beforeEach(() => void vi.useFakeTimers())

describe('reading and writing by hand', () => {
  test('gives back the very value that was set', () => {
    const { cache } = setup()
    const value = { id: 1 }
    cache.set('a', value)
    expect(cache.get(['a'])).toBe(value)
    expect([cache.has('a'), cache.has('b'), cache.get('b')]).toEqual([true, false, undefined])
  })

  test('stores null, and never undefined', () => {
    const { cache } = setup()
    cache.set('a', null)
    cache.set('a', () => undefined)
    expect(cache.get('a')).toBe(null)
  })

  test('hands an updater the value that only the disk has', async () => {
    const { cache, open } = setup()
    cache.set('count', 1)
    await cache.flush()
    const reloaded = open()
    reloaded.set('count', (count) => count + 1)
    expect(reloaded.get('count')).toBe(2)
  })

  test('serves for 60 s and a day by default, and for the ttl alone where one is named', async () => {
    const { cache } = setup()
    cache.set('default', 1)
    cache.set('named', 1, { ttl: 1000 })
    await advance(1000)
    expect([cache.get('default'), cache.get('named')]).toEqual([1, undefined])
    vi.setSystemTime(Date.now() + 86_400_000 + 58_999)
    expect(cache.get('default')).toBe(1)
    await advance(1)
    expect(cache.get('default')).toBe(undefined)
  })

  test('takes each field from the call, then the first matching rule, then the policy for all', () => {
    const { cache } = setup({
      policy: { ttl: 10, keepInMemory: true, tags: ['all'] },
      policies: [
        [['user'], { ttl: 20, persist: 'session' }],
        [/user/, { ttl: 30 }],
      ],
    })
    cache.set(['user', 1], 1, { tags: ['own'] })
    expect(cache.inspect(['user', 1])).toMatchObject({
      staleAt: Date.now() + 20,
      persist: 'session',
      keepInMemory: true,
      tags: ['own'],
    })
  })

  test('moves an entry to a new policy without changing its age', async () => {
    const { cache, open, local, session } = setup()
    cache.set('a', 1, { ttl: 1000 })
    const setAt = Date.now()
    await cache.flush()
    await advance(500)
    const reloaded = open()
    await reloaded.setPolicy('a', { ttl: 5000, persist: 'session' })
    await reloaded.flush()
    expect([local.records.length, session.records.length]).toEqual([0, 1])
    expect(open().inspect('a')).toMatchObject({ updatedAt: setAt, staleAt: setAt + 5000 })
  })

  test('takes an entry from the future for stale, and lets any write replace it', async () => {
    const { cache, open } = setup({ policy: { ttl: 1000 } })
    cache.set('a', 'future')
    await cache.flush()
    vi.setSystemTime(Date.now() - 3_600_000)
    const reloaded = open()
    expect(await reloaded.query('a', () => 'present')).toBe('present')
    await reloaded.flush()
    expect(open().get('a')).toBe('present')
  })
})

describe('types on disk', () => {
  const cycle = { name: 'loop' }
  cycle.self = cycle
  test.each([
    ['a Date', new Date(5)],
    ['a Map', new Map([[{ a: 1 }, new Set([1n])]])],
    ['undefined, NaN and -0', { a: undefined, b: NaN, c: -0, d: [undefined, Infinity] }],
    ['a typed array', new Uint16Array([1, 2, 300])],
    ['a cycle', cycle],
    ['text that looks like a tag', { $Date: '1', text: '\n\u2028</script>\ud800' }],
    ['a __proto__ property', JSON.parse('{"__proto__":{"admin":true}}')],
  ])('%s comes back as it was', async (_, value) => {
    const { cache, open } = setup()
    cache.set('a', value)
    await cache.flush()
    expect(open().get('a')).toStrictEqual(value)
  })

  class Money {
    constructor(public cents) {}
  }

  test.each([
    ['a class instance', { price: new Money(1) }, /Money.*revive/],
    ['a function', { run() {} }, /function/],
  ])('%s stays in memory, takes its older record along and says why', async (_, value, reason) => {
    const { cache, open } = setup()
    cache.set('a', 'older')
    await cache.flush()
    cache.set('a', value)
    cache.set('b', 'fine')
    await cache.flush()
    expect(cache.get('a')).toBe(value)
    expect([open().get('a'), open().get('b')]).toEqual([undefined, 'fine'])
    expect(cache.events('error')).toMatchObject([
      { operation: 'encode', key: ['a'], error: { message: expect.stringMatching(reason) } },
    ])
  })

  test('revive rebuilds an instance, and without it the record is a miss', async () => {
    const policies = [['price', { revive: ({ cents }) => new Money(cents) }]]
    const { open } = setup()
    const cache = open({ policies })
    cache.set('price', new Money(5))
    await cache.flush()
    expect(open().get('price')).toBe(undefined)
    expect(open({ policies }).get('price')).toStrictEqual(new Money(5))
  })
})

describe('looking', () => {
  test('counts hits by tier, misses and sets', async () => {
    const { cache, open } = setup()
    cache.set('a', 1)
    await cache.flush()
    const reloaded = open()
    reloaded.get('a')
    reloaded.get('a')
    reloaded.get('a')
    await reloaded.query('b', () => 2)
    expect(reloaded.stats()).toMatchObject({
      hits: 3,
      diskHits: 1,
      memoryHits: 2,
      misses: 1,
      sets: 1,
      requests: 1,
      hitRate: 0.75,
      dirtyEntries: 1,
    })
  })

  test('inspect tells the tier and the reason, and changes nothing', async () => {
    const { cache, local } = setup()
    cache.set('a', 'x'.repeat(100))
    expect(cache.inspect('a')).toMatchObject({
      tier: 'memory',
      dirty: true,
      state: 'fresh',
      reason: 'within-ttl',
    })
    await cache.flush()
    expect(cache.inspect('a')).toMatchObject({ tier: 'both', dirty: false, bytes: local.used * 2 })
    await cache.clearMemory()
    await advance(60_000)
    const before = cache.stats()
    expect(cache.inspect('a')).toMatchObject({
      tier: 'disk',
      state: 'stale',
      reason: 'stale-while-revalidate',
    })
    expect(cache.stats()).toEqual(before)
  })

  test('a listener that throws is reported, and the others still hear', () => {
    const { cache } = setup()
    cache.on(() => {
      throw new Error('broken')
    })
    const heard = vi.fn()
    cache.on(heard)
    cache.set('a', 1)
    expect(heard).toHaveBeenCalledWith({ type: 'set', key: ['a'] })
    expect(cache.events('error')).toMatchObject([{ operation: 'listener', key: ['a'] }])
  })
})

describe('wrong options throw at once, and say what is right', () => {
  const fetcher = () => 1
  test.each([
    [
      () => createCache({ policy: { ttl: -1 } }),
      /ttl must be a number of milliseconds from 0 to Infinity, but it is -1/,
    ],
    [() => createCache({ flush: { interval: NaN } }), /flush\.interval must be .* NaN/],
    [() => createCache({ storage: { local: { getItem() {} } } }), /storage\.local must be .*webStorage/],
    [() => createCache({ policies: [['a']] }), /\[match, policy\] pairs/],
    [() => createCache({ ttl: 5 }), /ttl belongs in a policy: \{ policy: \{ ttl \} \}/],
    [() => createCache().query({ key: 'a', fetcher }, { ttl: 5 }), /takes no further arguments/],
    [() => createCache({ scope: 7 }), /scope must be a string/],
    [() => webStorage({}), /\(\) => localStorage/],
    [
      () => createCache().set('a', 1, { persist: 'disk' }),
      /persist must be one of "local", "session", "bulk", false/,
    ],
    [() => createCache().query('a', fetcher, { timeout: '5' }), /timeout must be a number/],
    [() => createCache().query('a', fetcher, { mode: 'fast' }), /mode must be one of/],
    [() => createCache().query('a', Promise.resolve()), /the fetcher must be a function/],
    [() => createCache().watch('a', fetcher, { refetchInterval: -5 }), /refetchInterval/],
    [() => createCache().get(7), /a key must be a string or an array/],
    [() => createCache().remove(undefined), /a match must be/],
    [() => createCache().setScope(null), /the scope must be a string/],
  ])('%s', (misuse, message) => {
    expect(misuse).toThrow(TypeError)
    expect(misuse).toThrow(message)
  })
})

test('without a browser or a store a cache starts no timer, and still keeps to its limits', async () => {
  const cache = createCache({ memory: { maxEntries: 2 } })
  for (const key of ['a', 'b', 'c']) await cache.query(key, () => key, { ttl: 5 })
  expect(vi.getTimerCount()).toBe(0)
  expect(await cache.keys()).toEqual([['b'], ['c']])
})

test('{ key, exact: true } is refused, and not taken for a prefix', () => {
  const { cache } = setup()
  cache.set(['user', 1], 'Ada')
  expect(() => cache.remove({ key: ['user'], exact: true })).toThrow(/as in \{ exact: key \}/)
  expect(cache.get(['user', 1])).toBe('Ada')
})
