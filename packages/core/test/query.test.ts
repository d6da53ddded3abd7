import { HttpError } from 'tiercache'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { advance, manualFetcher, setup } from './support.js'

beforeEach(() => void vi.useFakeTimers())

const failing = (error) => vi.fn(() => Promise.reject(error))
const outcome = (promise) => promise.catch((error) => error)

describe('reading through', () => {
  test('a fresh hit makes no request, also after a reload', async () => {
    const { cache, open } = setup()
    const fetcher = vi.fn(async () => 'value')
    await cache.query('a', fetcher)
    await cache.query({ key: 'a', fetcher })
    await cache.flush()
    expect(await open().query('a', fetcher)).toBe('value')
    expect(fetcher).toHaveBeenCalledOnce()
  })

  test('inside staleWhileRevalidate it answers at once and refreshes behind, once', async () => {
    const { cache } = setup({ policy: { ttl: 100, staleWhileRevalidate: 100 } })
    const fetcher = manualFetcher()
    cache.set('a', 'old')
    await advance(150)
    expect([await cache.query('a', fetcher), await cache.query('a', fetcher)]).toEqual(['old', 'old'])
    expect(fetcher.calls).toHaveLength(1)
    fetcher.calls[0].resolve('new')
    await advance()
    expect(cache.get('a')).toBe('new')
  })

  test('a reader that names a shorter ttl sees the entry stale sooner, and a longer one does not extend it', async () => {
    const { cache } = setup()
    cache.set('a', 'old', { ttl: 1000 })
    cache.set('b', 'old', { ttl: 100 })
    await advance(200)
    expect(await cache.query('a', () => 'new', { ttl: 100 })).toBe('new')
    expect(await cache.query('b', () => 'new', { ttl: 1000 })).toBe('new')
  })

  test.each([
    ['cache-first', 'held'],
    ['cache-only', 'held'],
    ['network-first', 'fetched'],
    ['reload', 'fetched'],
  ])('mode %s gives the %s value', async (mode, expected) => {
    const { cache } = setup()
    cache.set('a', 'held')
    expect(await cache.query('a', () => 'fetched', { mode })).toBe(expected)
  })

  test('cache-only misses without a request; network-first falls back and reload does not', async () => {
    const { cache } = setup()
    const fetcher = failing(new TypeError('offline'))
    expect(await cache.query('a', fetcher, { mode: 'cache-only' })).toBe(undefined)
    expect(fetcher).not.toHaveBeenCalled()
    cache.set('a', 'held')
    expect(await cache.query('a', fetcher, { mode: 'network-first' })).toBe('held')
    await expect(cache.query('a', fetcher, { mode: 'reload' })).rejects.toThrow('offline')
  })

  test.each([
    [new HttpError(429), true],
    [new HttpError(503), true],
    [new TypeError('offline'), true],
    [new HttpError(404), false],
    [Object.assign(new Error('axios'), { response: { status: 401 } }), false],
    [new DOMException('stop', 'AbortError'), false],
  ])('staleIfError on %s: %s', async (error, served) => {
    const { cache } = setup({ policy: { ttl: 100, staleIfError: 100 } })
    cache.set('a', 'held')
    await advance(150)
    expect(await outcome(cache.query('a', failing(error)))).toBe(served ? 'held' : error)
    await advance(50)
    expect(await outcome(cache.query('a', failing(error)))).toBe(error)
  })

  test('after invalidate, get misses, query waits, and staleIfError still applies', async () => {
    const { cache } = setup()
    cache.set('a', 'old')
    await cache.invalidate('a')
    expect(cache.get('a')).toBe(undefined)
    expect(await cache.query('a', failing(new HttpError(500)))).toBe('old')
    expect(await cache.query('a', () => 'new')).toBe('new')
  })

  test('store: false shares the request and keeps nothing', async () => {
    const { cache, local } = setup()
    const fetcher = vi.fn(async () => 'secret')
    const answers = await Promise.all([1, 2].map(() => cache.query('a', fetcher, { store: false })))
    await cache.flush()
    expect([answers, fetcher.mock.calls.length]).toEqual([['secret', 'secret'], 1])
    expect([await cache.keys(), local.length]).toEqual([[], 0])
  })

  test('transform runs once for a response, before storing', async () => {
    const { cache } = setup()
    const transform = vi.fn((user) => user.name)
    const query = { key: 'a', fetcher: async () => ({ name: 'Ada', token: 'x' }), transform }
    expect(await Promise.all([cache.query(query), cache.query(query)])).toEqual(['Ada', 'Ada'])
    expect([cache.get('a'), transform.mock.calls.length]).toEqual(['Ada', 1])
  })

  test.each([
    ['the fetcher', { fetcher: () => JSON.parse('{') }],
    ['transform', { fetcher: () => '{', transform: JSON.parse }],
  ])('when %s throws, everyone settles and the next call works', async (_, broken) => {
    const { cache } = setup()
    const errors = await Promise.all([1, 2].map(() => outcome(cache.query({ key: 'a', ...broken }))))
    expect(errors.map((error) => error.name)).toEqual(['SyntaxError', 'SyntaxError'])
    expect(await cache.query('a', () => 'fine')).toBe('fine')
    expect(cache.stats().errors).toBe(1)
  })

  test('a refetch keeps the identity of what did not change', async () => {
    const { cache } = setup()
    const fetchWith = (b) =>
      cache.query('a', () => ({ a: { list: [1], at: new Date(1) }, b }), { mode: 'reload' })
    const [first, same, changed] = [await fetchWith(1), await fetchWith(1), await fetchWith(2)]
    expect(same).toBe(first)
    expect(changed.a).toBe(first.a)
    expect([first.b, changed.b]).toEqual([1, 2])
  })
})

describe('order of starting decides', () => {
  const events = {
    set: [(cache) => cache.set('a', 'later'), 'later'],
    delete: [(cache) => cache.delete('a'), undefined],
    invalidate: [(cache) => cache.invalidate(), undefined],
    'invalidate by tag': [(cache) => cache.invalidate({ tags: ['t'] }), undefined],
    clear: [(cache) => cache.clear(), undefined],
    'setScope there and back': [(cache) => (cache.setScope('b'), cache.setScope('')), undefined],
    'a later request': [(cache) => cache.query('a', () => 'later', { mode: 'reload' }), 'later'],
  }
  test.each(Object.keys(events))(
    'a response from before %s answers its caller and is not stored',
    async (name) => {
      const { cache, open } = setup()
      const [act, expected] = events[name]
      const fetcher = manualFetcher()
      const early = cache.query('a', fetcher, { tags: ['t'] })
      await act(cache)
      const newcomer = cache.query('a', () => undefined)
      fetcher.calls[0].resolve('early')
      expect([await early, await newcomer]).toEqual(['early', expected])
      await cache.flush()
      expect([cache.get('a'), open().get('a')]).toEqual([expected, expected])
    },
  )

  test('an earlier request that fails leaves the later value alone', async () => {
    const { cache } = setup()
    const fetcher = manualFetcher()
    const early = outcome(cache.query('a', fetcher))
    await cache.query('a', () => 'later', { mode: 'reload' })
    fetcher.calls[0].reject(new HttpError(404))
    expect([(await early).status, cache.get('a')]).toEqual([404, 'later'])
  })
})

describe('aborts and timeouts', () => {
  test("one caller's abort rejects it alone, and the last one aborts the request", async () => {
    const { cache } = setup()
    const fetcher = manualFetcher()
    const controllers = [new AbortController(), new AbortController()]
    const answers = controllers.map(({ signal }) => outcome(cache.query('a', fetcher, { signal })))
    controllers[0].abort()
    expect([(await answers[0]).name, fetcher.calls[0].signal.aborted]).toEqual(['AbortError', false])
    controllers[1].abort()
    expect([(await answers[1]).name, fetcher.calls[0].signal.aborted]).toEqual(['AbortError', true])
    expect(await cache.query('a', () => 'anew')).toBe('anew')
    expect(cache.stats().errors).toBe(0)
  })

  test('an aborted signal makes no request', async () => {
    const { cache } = setup()
    const fetcher = vi.fn()
    await expect(cache.query('a', fetcher, { signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: 'AbortError',
    })
    expect(fetcher).not.toHaveBeenCalled()
  })

  test("one caller's timeout does not fail a more patient one", async () => {
    const { cache } = setup()
    const fetcher = manualFetcher()
    const hasty = outcome(cache.query('a', fetcher, { timeout: 100 }))
    const patient = cache.query('a', fetcher)
    await advance(100)
    expect((await hasty).name).toBe('TimeoutError')
    fetcher.calls[0].resolve('late')
    expect(await patient).toBe('late')
  })

  test('with retries the timeout ends each attempt, even one that ignores its signal', async () => {
    const { cache } = setup()
    const fetcher = manualFetcher()
    const answer = cache.query('a', fetcher, { timeout: 1000, retry: 1 })
    await advance(1500)
    expect(fetcher.calls.map((call) => call.signal.aborted)).toEqual([true, false])
    fetcher.calls[1].resolve('second')
    expect(await answer).toBe('second')
  })
})

describe('retries', () => {
  test.each([
    [500, 3],
    [429, 3],
    [408, 3],
    [404, 1],
    [401, 1],
  ])('status %i gets %i attempts with retry: 2', async (status, attempts) => {
    const { cache } = setup()
    const fetcher = failing(new HttpError(status))
    const answer = outcome(cache.query('a', fetcher, { retry: 2 }))
    await advance(10_000)
    expect([(await answer).status, fetcher.mock.calls.length]).toEqual([status, attempts])
  })

  test('obeys Retry-After up to a minute, and fails beyond it', async () => {
    const { cache } = setup()
    const limited = (seconds) => failing(new HttpError(429, { headers: { 'Retry-After': String(seconds) } }))
    const [soon, late] = [limited(60), limited(61)]
    void outcome(cache.query('a', soon, { retry: 1 }))
    expect((await outcome(cache.query('b', late, { retry: 1 }))).retryAfter).toBe(61_000)
    await advance(59_999)
    expect(soon).toHaveBeenCalledTimes(1)
    await advance(1)
    expect(soon).toHaveBeenCalledTimes(2)
  })

  test.each(['clear', 'dispose'])('%s ends the wait, and the caller gets its error', async (method) => {
    const { cache } = setup()
    const fetcher = failing(new HttpError(500))
    const answer = outcome(cache.query('a', fetcher, { retry: 5 }))
    await advance()
    await cache[method]()
    expect([(await answer).status, fetcher.mock.calls.length]).toEqual([500, 1])
  })
})

test('as a match, a query stands for its key and not for its tags', async () => {
  const { cache } = setup()
  const user = (id) => ({ key: ['user', id], fetcher: () => id, tags: ['people'] })
  await Promise.all([1, 2].map((id) => cache.query(user(id))))
  await cache.invalidate(user(1))
  expect([cache.get(user(1)), cache.get(user(2))]).toEqual([undefined, 2])
})

test('network-first falls back on a fresh value, though it has no staleIfError', async () => {
  let now = 0
  const { cache } = setup({ now: () => now })
  const failing = () => cache.query('a', () => Promise.reject(new Error('down')), { mode: 'network-first' })
  cache.set('a', 'held', { ttl: 1000 })
  now = 999
  expect(await failing()).toBe('held')
  now = 1000
  await expect(failing()).rejects.toThrow('down')
})

test.each([
  ['a Proxy', (context) => new Proxy(context, {})],
  ['a prototype', (context) => Object.create(context)],
  ['a copy', (context) => ({ ...context })],
  ['the descriptors', (context) => Object.create(null, Object.getOwnPropertyDescriptors(context))],
  ['a frozen form', Object.freeze],
])("a fetcher's signal can be read through %s of its context", async (_, wrap) => {
  const { cache } = setup()
  const fetcher = (context) => {
    const { signal } = wrap(context)
    return signal instanceof AbortSignal && signal === context.signal
  }
  expect(await cache.query('a', fetcher)).toBe(true)
})

test("leaving between two attempts aborts the last one's signal", async () => {
  const caller = new AbortController()
  const fetcher = failing(new Error('down'))
  const result = outcome(setup().cache.query('a', fetcher, { retry: 2, signal: caller.signal }))
  await advance(10)
  const { signal } = fetcher.mock.calls[0][0]
  expect(signal.aborted).toBe(false)
  caller.abort('gone')
  await advance(10_000)
  expect([await result, signal.reason, fetcher.mock.calls.length]).toEqual(['gone', 'gone', 1])
})

test.each(['status', 'response', 'retryAfter', 'name'])(
  'an error whose %s cannot be read is retried, and then rejects',
  async (field) => {
    const { cache } = setup()
    const error = Object.defineProperty(new Error('down'), field, {
      get() {
        throw new Error('unreadable')
      },
    })
    const fetcher = failing(error)
    const result = cache.query('a', fetcher, { retry: 1 }).catch((thrown) => thrown === error)
    await advance(1000)
    expect(fetcher).toHaveBeenCalledTimes(2)
    expect([await result, await cache.query('a', () => 'back')]).toEqual([true, 'back'])
  },
)
