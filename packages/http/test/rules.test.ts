import { createCache } from 'tiercache'
import { createCachedFetch } from 'tiercache/http'
import { describe, expect, test } from 'vitest'
import { control, fresh, SECOND, setup } from './support.js'

const plain = () => ({})
const minute = { ttl: 60 * SECOND }

describe('policies', () => {
  test('come from the call, the first rule, then the default', async () => {
    const { get, pass } = await setup(plain, {
      policy: minute,
      rules: [
        { match: '/live*', policy: false },
        { match: /\/short/, policy: { ttl: 5 * SECOND } },
        { match: ({ url }) => url.pathname.startsWith('/s'), policy: { ttl: Infinity } },
      ],
    })
    const all = async () => [
      await get('/live', { tiercache: minute }),
      await get('/short'),
      await get('/static'),
      await get('/other'),
      await get('/call', { tiercache: { ttl: SECOND } }),
    ]
    await all()
    pass(10)
    expect(await all()).toEqual(['6', '7', '3', '4', '8'])
    expect(await get('/other', { tiercache: { ttl: SECOND } })).toBe('9')
  })

  test.each([
    ['max-age=0', minute, '2'],
    ['max-age=0', { ...minute, cacheControl: 'ignore' }, '1'],
    ['no-store', { ...minute, cacheControl: 'ignore' }, '2'],
    ['max-age=60', { store: false }, '2'],
  ])('%s under %j', async (directives, policy, second) => {
    const { get } = await setup(() => control(directives), { policy })
    expect([await get(), await get()]).toEqual(['1', second])
  })

  test.each([404, 500])('a %i is never stored under one', async (status) => {
    const { get, cache } = await setup(() => ({ status, ...fresh() }), { policy: minute })
    expect([await get(), await get(), await cache.keys()]).toEqual(['1', '2', []])
  })

  test('a forced refresh replaces the entry, and when it fails shows that and keeps it', async () => {
    const { get, call } = await setup((_, count) => ({ status: count === 3 ? 500 : 200 }), {
      policy: { ...minute, staleIfError: Infinity },
    })
    const forced = { tiercache: { mode: 'reload' } }
    expect([await get(), await get('/', forced), (await call('/', forced)).status, await get()]).toEqual([
      '1',
      '2',
      500,
      '2',
    ])
  })

  test('tags and persist reach the entry', async () => {
    const { get, cache, disk } = await setup(plain, { policy: { ...minute, tags: ['api'], persist: false } })
    await get()
    await cache.flush()
    await cache.invalidate({ tags: ['api'] })
    expect([await get('/', { cache: 'force-cache' }), disk()]).toEqual(['2', '[]'])
  })

  test.each([
    ['/users', 'https://a.test/users?page=2', true],
    ['/users', 'https://a.test/users/1', false],
    ['/users*', 'https://a.test/users/1', true],
    ['/users/*/posts', 'https://a.test/users/1/posts', true],
    ['/a*a', 'https://a.test/a', false],
    ['/a.c', 'https://a.test/abc', false],
    ['/find?q=*', 'https://a.test/find?page=1', false],
    ['/café*', 'https://a.test/café/1', true],
    ['https://a.test/*', 'https://b.test/?https://a.test/', false],
    ['*.json', 'https://a.test/a.json?v=1', true],
  ])('%s on %s is %s', async (match, url, expected) => {
    const cache = createCache()
    const fetch = async () => new Response('body')
    await (await createCachedFetch({ cache, fetch, rules: [{ match, policy: minute }] })(url)).text()
    expect(await cache.keys()).toHaveLength(expected ? 1 : 0)
  })
})

test('a policy field among the options is refused, not ignored', () => {
  expect(() => createCachedFetch({ cache: createCache(), ttl: 5 })).toThrow(
    'ttl belongs in a policy: { policy: { ttl } }',
  )
})

describe('POST', () => {
  const search = { rules: [{ match: '/search', method: 'post', policy: minute }] }
  const form = (value) => {
    const data = new FormData()
    data.append('q', new File([value], 'q.txt'))
    return data
  }

  test('is cached only where that is asked for', async () => {
    const { post } = await setup(plain, { policy: minute, rules: [{ match: '*', policy: minute }] })
    expect([await post('/', 'a'), await post('/', 'a')]).toEqual(['1', '2'])
    const init = { tiercache: { post: true } }
    expect([await post('/', 'a', init), await post('/', 'a', init)]).toEqual(['3', '3'])
  })

  test.each([
    ['text', (value) => value],
    ['URLSearchParams', (value) => new URLSearchParams({ q: value })],
    ['FormData', form],
    ['a Blob', (value) => new Blob([value])],
    ['an ArrayBuffer', (value) => new TextEncoder().encode(value).buffer],
    ['a view', (value) => new TextEncoder().encode(`-${value}`).subarray(1)],
  ])('is keyed by the content of %s, in an init or a Request', async (_, make) => {
    const { post, cachedFetch, url, requests } = await setup(plain, search)
    const asRequest = async (value) =>
      (await cachedFetch(new Request(`${url}/search`, { method: 'POST', body: make(value) }))).text()
    expect(await Promise.all([post('/search', make('one')), post('/search', make('one'))])).toEqual([
      '1',
      '1',
    ])
    expect([await asRequest('two'), await asRequest('one'), await post('/search', make('two'))]).toEqual([
      '2',
      '1',
      '2',
    ])
    expect(requests.map(({ body }) => body)).toEqual([
      expect.stringContaining('one'),
      expect.stringContaining('two'),
    ])
  })

  test('sends the body as it was at the call', async () => {
    const { post, requests } = await setup(plain, search)
    const body = new URLSearchParams({ q: 'a' })
    const answer = post('/search', body)
    body.set('q', 'b')
    await answer
    expect(requests[0].body).toBe('q=a')
  })

  test('a stream or an oversized body is neither cached nor shared', async () => {
    const { cachedFetch, url, requests, cache } = await setup(plain, { ...search, maxBodyBytes: 5 })
    const streamed = () => ({ method: 'POST', body: new Blob(['abc']).stream(), duplex: 'half' })
    const target = `${url}/search`
    const calls = () => [
      cachedFetch(target, streamed()),
      cachedFetch(new Request(target, streamed())),
      cachedFetch(target, { method: 'POST', body: 'abcdef' }),
    ]
    await Promise.all([...calls(), ...calls()])
    expect(requests.map(({ body }) => body).toSorted((a, b) => a.length - b.length)).toEqual([
      'abc',
      'abc',
      'abc',
      'abc',
      'abcdef',
      'abcdef',
    ])
    expect(await cache.keys()).toEqual([])
  })

  test('a predicate tells queries from mutations, which outdate them', async () => {
    const { post } = await setup(plain, {
      rules: [{ match: ({ body }) => body.startsWith('query'), method: 'POST', policy: minute }],
    })
    const answers = []
    for (const body of ['query a', 'query b', 'query a', 'mutation', 'query a'])
      answers.push(await post('/graphql', body))
    expect(answers).toEqual(['1', '2', '1', '3', '4'])
  })
})

describe('writes', () => {
  test('a rule outdates other URLs, also on disk, unless the write fails', async () => {
    const { get, post, cache } = await setup(({ body }) => ({ status: body === 'bad' ? 400 : 200 }), {
      policy: minute,
      rules: [
        { match: '/users', method: 'POST', invalidates: ['/users*'] },
        { match: '/users/*', invalidates: ({ url }) => [`/teams${url.pathname}`] },
      ],
    })
    const all = async () => [await get('/users?page=2'), await get('/users/1'), await get('/teams/users/1')]
    await all()
    await post('/users', 'bad')
    expect(await all()).toEqual(['1', '2', '3'])
    await cache.clearMemory()
    await post('/users', 'good')
    expect(await all()).toEqual(['6', '7', '3'])
    await get('/users/1', { method: 'DELETE', tiercache: false })
    expect(await all()).toEqual(['6', '9', '10'])
  })
})

describe('a custom key', () => {
  test('merges requests, but not accounts, and writes still find it', async () => {
    const { get, post } = await setup(plain, { policy: minute, key: ({ url }) => url.pathname })
    expect([await get('/a?t=1'), await get('/a?t=2')]).toEqual(['1', '1'])
    expect(await get('/a', { headers: { authorization: 'dummy' } })).toBe('2')
    await post('/a', '')
    expect(await get('/a?t=1')).toBe('4')
  })

  test('that hides its URL is outdated by every pattern', async () => {
    const { get, post } = await setup(plain, {
      policy: minute,
      key: ({ url }) => (url.pathname === '/users/1' ? ['user', 1n] : undefined),
      rules: [{ match: '/users', invalidates: ['/users*'] }],
    })
    await get('/users/1')
    await post('/users', '')
    expect(await get('/users/1')).toBe('3')
  })
})

describe('bad input', () => {
  test.each([
    [{ cache: undefined }, /cache must be the result of createCache/],
    [{ policy: { ttl: '1m' } }, /ttl must be a number/],
    [{ maxBodyBytes: -1 }, /maxBodyBytes must be/],
    [{ key: 'a' }, /key must be a function/],
    [{ rules: {} }, /rules must be an array/],
    [{ rules: [{ match: '/a', ttl: 1 }] }, /rules\[0\] does nothing/],
    [{ rules: [{ match: 'users', policy: false }] }, /rules\[0\].match must be a path/],
    [{ rules: [{ match: '/a', method: 'PUT', policy: {} }] }, /GET, HEAD or POST/],
    [{ rules: [{ match: '/a', invalidates: '/a' }] }, /invalidates must be an array/],
  ])('%j is refused at once', (options, message) => {
    expect(() => createCachedFetch({ cache: createCache(), ...options })).toThrow(message)
  })

  test('a bad call is refused before anything is sent', async () => {
    const { get, post, requests } = await setup(plain, { key: () => 1 })
    await expect(get('/', { tiercache: { mode: 'fresh' } })).rejects.toThrow(/mode must be one of/)
    await expect(get()).rejects.toThrow(/result of key/)
    await expect(post('/', '')).rejects.toThrow(/result of key/)
    expect(requests).toEqual([])
  })
})
