import { createCache, peek, withPolicy } from 'tiercache'
import { describe, expect, test } from 'vitest'
import { control, deferred, drop, fresh, SECOND, setup } from './support.js'

const statusOf = (response) => response.headers.get('cache-status')
const dateIn = (seconds) => new Date(Date.now() + seconds * SECOND).toUTCString()

describe('freshness', () => {
  test('a hit says so, with its age, and counts in the statistics', async () => {
    const { call, pass, cache, url } = await setup(() => control('max-age=60', { age: '10' }))
    const miss = await call()
    await miss.text()
    pass(5)
    const hit = await call()
    expect(statusOf(miss)).toBe('tiercache; fwd=uri-miss; fwd-status=200')
    expect([statusOf(hit), hit.headers.get('age')]).toEqual(['tiercache; hit; ttl=45', '15'])
    expect(cache.stats()).toMatchObject({ hits: 1, misses: 1, requests: 1 })
    expect(await peek(cache, ['http', 'GET', `${url}/`])).toMatchObject({
      ttlFrom: 'headers',
      staleAt: Date.now() + 45 * SECOND,
      expiresAt: Date.now() + 45 * SECOND,
      value: { body: '1' },
    })
  })

  test("neither the core's default lifetime nor the cache's own applies", async () => {
    const { get, cache } = await setup(() => ({}), {}, { policy: { ttl: Infinity, staleIfError: Infinity } })
    expect([await get(), await get(), await cache.keys()]).toEqual(['1', '2', []])
  })

  test("the cache's own word on what is stored does apply", async () => {
    const { get } = await setup(fresh, {}, { policies: [['http', { store: false }]] })
    expect([await get(), await get()]).toEqual(['1', '2'])
  })

  test.each([
    ['an old Date', () => control('max-age=60', { date: dateIn(-40) }), 20],
    ['a tenth of the time since the last change', () => ({ headers: { 'last-modified': dateIn(-305) } }), 30],
    ['a day at most by guess', () => ({ headers: { 'last-modified': dateIn(-1e8) } }), 86_400],
  ])('%s', async (_, answer, seconds) => {
    const { get, pass } = await setup(answer)
    await get()
    pass(seconds - 1)
    expect(await get()).toBe('1')
    pass(2)
    expect(await get()).toBe('2')
  })

  /** The ttl of a response that arrives at the start of 1970. */
  async function ttlOf(headers) {
    const cache = createCache({ now: () => 0 })
    await cache.query('key', () => withPolicy('body', { headers }))
    return cache.inspect('key').staleAt
  }

  test.each([
    ['Sun, 06 Nov 1994 08:49:37 GMT', 784111777000],
    ['Sunday, 06-Nov-94 08:49:37 GMT', 784111777000],
    ['Sun Nov  6 08:49:37 1994', 784111777000],
    ['Sun, 06 Nov 1994 08:49:37 PST', 0],
    ['1994-11-06T08:49:37Z', 0],
  ])('Expires: %s', async (expires, moment) => {
    expect(await ttlOf({ expires })).toBe(moment)
  })

  test('a bare no-cache counts after one that lists fields', async () => {
    expect(await ttlOf({ 'cache-control': 'no-cache="a", max-age=9, no-cache' })).toBe(0)
  })
})

describe('validation', () => {
  const tagged = (directives) => (request, count) =>
    request.headers['if-none-match'] === '"a"'
      ? { status: 304, ...control('max-age=30', { 'x-count': count, 'set-cookie': 'a=b' }) }
      : control(directives, { etag: '"a"', age: '5' })

  test.each([
    ['expiry', 'max-age=1', undefined],
    ['no-cache', 'no-cache, max-age=600', undefined],
    ['a forced refresh', 'max-age=600', { tiercache: { mode: 'reload' } }],
    ["cache: 'no-cache'", 'max-age=600', { cache: 'no-cache' }],
  ])('a 304 after %s gives the held body and renews it', async (_, directives, init) => {
    const { call, get, pass, requests } = await setup(tagged(directives))
    await get()
    pass(10)
    const renewed = await call('/', init)
    expect([renewed.status, await renewed.text(), renewed.headers.get('set-cookie')]).toEqual([
      200,
      '1',
      'a=b',
    ])
    expect(statusOf(renewed)).toContain('fwd-status=304')
    pass(29)
    const { headers } = await call()
    expect([headers.get('x-count'), headers.get('set-cookie'), requests.length]).toEqual(['2', null, 2])
  })

  test('a 304 finds its body although the entry went meanwhile', async () => {
    const { get, cache } = await setup(async (request, count) => {
      if (count === 2) await cache.remove('http')
      return tagged('no-cache')(request, count)
    })
    expect([await get(), await get(), await cache.keys()]).toEqual(['1', '1', []])
  })

  test('a 304 for nothing held, or for another ETag, is asked again without conditions', async () => {
    const { get, requests } = await setup((_, count) =>
      count % 2 ? { status: 304, headers: { etag: '"other"' } } : control('no-cache', { etag: '"a"' }),
    )
    expect([await get(), await get()]).toEqual(['2', '4'])
    expect(requests.map(({ headers }) => headers['if-none-match'])).toEqual([
      undefined,
      undefined,
      '"a"',
      undefined,
    ])
  })

  test("a caller's own condition is the origin's to answer", async () => {
    const { get, call } = await setup(tagged('max-age=60'))
    await get()
    expect((await call('/', { headers: { 'if-none-match': '"a"' } })).status).toBe(304)
  })
})

describe('stale responses', () => {
  test('stale-while-revalidate answers at once, refreshes once behind, and ends', async () => {
    const gate = deferred()
    const { get, pass, requests, cache } = await setup(async (_, count) => {
      if (count === 2) await gate.promise
      return control('max-age=10, stale-while-revalidate=20')
    })
    await get()
    pass(15)
    const work = []
    const init = { tiercache: { waitUntil: (promise) => work.push(promise) } }
    expect([await get('/', init), await get('/', init)]).toEqual(['1', '1'])
    gate.resolve()
    await Promise.all(work)
    expect([await get(), requests.length, cache.stats().hits, cache.stats().misses]).toEqual(['2', 2, 3, 1])
    pass(31)
    expect(await get()).toBe('3')
  })

  test.each([500, 503, 429, 'dropped'])('stale-if-error covers %s until its window ends', async (status) => {
    const { get, call, pass } = await setup((_, count, response) => {
      if (count === 1) return control('max-age=10, stale-if-error=20')
      return status === 'dropped' ? drop(response) : { status, ...fresh() }
    })
    await get()
    pass(15)
    const stale = await call()
    expect([await stale.text(), statusOf(stale)]).toEqual([
      '1',
      expect.stringContaining('stale-if-error; ttl=-5'),
    ])
    pass(16)
    expect(
      await call().then(
        (response) => response.status,
        () => 'dropped',
      ),
    ).toBe(status)
  })

  test.each([
    ['max-age=1', {}, 503, 503],
    ['max-age=1', { 'cache-control': 'stale-if-error=60' }, 503, 200],
    ['max-age=1, stale-if-error=60', {}, 404, 404],
    ['max-age=1, stale-if-error=60, stale-while-revalidate=60, must-revalidate', {}, 503, 503],
    ['max-age=1, must-revalidate', { 'cache-control': 'max-stale, stale-if-error=60' }, 503, 503],
  ])('%s asked with %j: a %i becomes %i', async (directives, headers, status, expected) => {
    const { get, call, pass } = await setup((_, count) => (count === 1 ? control(directives) : { status }))
    await get()
    pass(5)
    expect((await call('/', { headers })).status).toBe(expected)
  })
})

describe('what a caller demands of a response that is 30 s old', () => {
  const directive = (value) => ({ headers: { 'cache-control': value } })
  test.each([
    [60, directive('max-age=20'), '2'],
    [60, directive('max-age=40'), '1'],
    [60, directive('min-fresh=40'), '2'],
    [60, directive('no-cache'), '2'],
    [60, { headers: { pragma: 'no-cache' } }, '2'],
    [20, directive('max-stale=15'), '1'],
    [20, directive('max-stale=5'), '2'],
    [60, { cache: 'reload' }, '2'],
    [20, { cache: 'force-cache' }, '1'],
    [20, { cache: 'only-if-cached', mode: 'same-origin' }, '1'],
    [60, { tiercache: { mode: 'network-first' } }, '2'],
  ])('max-age=%i with %j', async (seconds, init, expected) => {
    const { get, pass } = await setup(() => control(`max-age=${seconds}`))
    await get()
    pass(30)
    expect(await get('/', init)).toBe(expected)
  })

  test.each([{ cache: 'no-store' }, directive('no-store'), { tiercache: false }])(
    '%j neither reads nor writes',
    async (init) => {
      const { get } = await setup(fresh)
      expect([await get(), await get('/', init), await get()]).toEqual(['1', '2', '1'])
    },
  )

  test("cache: 'reload' sends no validator, and stores its answer", async () => {
    const { get, requests } = await setup(() => control('max-age=60', { etag: '"a"' }))
    expect([await get(), await get('/', { cache: 'reload' }), await get()]).toEqual(['1', '2', '2'])
    expect(requests[1].headers).not.toHaveProperty('if-none-match')
  })

  test('only-if-cached never uses the network', async () => {
    const { call, requests } = await setup(fresh)
    expect((await call('/', directive('only-if-cached'))).status).toBe(504)
    expect((await call('/', { tiercache: { mode: 'cache-only' } })).status).toBe(504)
    await expect(call('/', { cache: 'only-if-cached', mode: 'same-origin' })).rejects.toThrow(TypeError)
    expect(requests).toEqual([])
  })
})

describe('Vary', () => {
  const language = (value) => ({ headers: { 'accept-language': value } })

  test('variants are held side by side, also when they are asked for at once', async () => {
    const { get, requests } = await setup(({ headers }) => ({
      ...control('max-age=60', { vary: 'Accept-Language' }),
      body: headers['accept-language'],
    }))
    const languages = ['en', 'de', 'fr', 'de']
    const getAll = () => Promise.all(languages.map((value) => get('/', language(value))))
    expect([await getAll(), await getAll(), requests.length]).toEqual([languages, languages, 3])
  })

  test('a write outdates every variant', async () => {
    const { get, post } = await setup(() => control('max-age=60', { vary: 'accept-language' }))
    const both = async () => [await get('/', language('en')), await get('/', language('de'))]
    await both()
    await post('/', '')
    expect(await both()).toEqual(['4', '5'])
  })

  test('* is never reused, nor shared', async () => {
    const { get } = await setup(() => control('max-age=60', { vary: '*' }), { policy: { ttl: Infinity } })
    expect([...(await Promise.all([get(), get()])), await get()]).toEqual(['1', '2', '3'])
  })
})
