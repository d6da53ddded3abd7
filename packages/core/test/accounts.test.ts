import { beforeEach, describe, expect, test, vi } from 'vitest'
import { advance, asyncStore, manualFetcher, observe, setup } from './support.js'

beforeEach(() => void vi.useFakeTimers())

describe('scopes', () => {
  test("another scope's entries stay stored, and unreadable", async () => {
    const { cache, open } = setup({ scope: 'ada' })
    cache.set('me', 'Ada')
    cache.setScope('ben')
    await cache.flush()
    await cache.invalidate()
    await cache.remove([])
    expect([cache.get('me'), cache.inspect('me'), await cache.keys()]).toEqual([undefined, undefined, []])
    expect([open({ scope: 'ada' }).get('me'), open({ scope: 'ben' }).get('me')]).toEqual(['Ada', undefined])
    cache.setScope('ada')
    expect(cache.get('me')).toBe('Ada')
  })

  test('names, versions and scopes cannot imitate each other', async () => {
    const { open } = setup()
    const cache = open({ version: 'a', scope: '|b' })
    cache.set('k', 1)
    await cache.flush()
    expect([
      open({ version: 'a|', scope: 'b' }).get('k'),
      open({ version: 'a', scope: '%7Cb' }).get('k'),
    ]).toEqual([undefined, undefined])
  })

  test("no snapshot after a switch has the old account's data, late responses included", async () => {
    const { cache } = setup({ scope: 'ada' })
    cache.set('me', 'Ada', { ttl: 0, staleWhileRevalidate: 1000 })
    const fetcher = manualFetcher()
    const view = observe(cache.watch('me', fetcher))
    const unsubscribed = cache.watch('me', fetcher)
    expect(unsubscribed.getSnapshot().data).toBe('Ada')
    view.seen.length = 0
    cache.setScope('ben')
    expect([view.now.status, unsubscribed.getSnapshot().data]).toEqual(['pending', undefined])
    await advance()
    fetcher.calls[0].resolve('Ada again')
    await advance()
    fetcher.calls[1].resolve('Ben')
    await advance()
    expect(view.seen.map((snapshot) => snapshot.data)).toEqual([undefined, 'Ben'])
  })
})

describe('clear', () => {
  test('empties memory, the queue and every version and scope on disk, but no foreign key', async () => {
    const { cache, open, local, session } = setup({ scope: 'ada' })
    local.setItem('theme', 'dark')
    const old = open({ version: 'old', scope: 'ben' })
    old.set('a', 'private')
    await old.dispose()
    cache.set('flushed', 'private', { persist: 'session' })
    await cache.flush()
    cache.set('queued', 'private')
    await cache.clear()
    await advance(120_000)
    expect([await cache.keys(), session.length, [...local.items.keys()]]).toEqual([
      [],
      0,
      ['theme', 'tiercache|cleared'],
    ])
  })

  test('no later event names a key from before it', async () => {
    const { cache } = setup({ storage: { bulk: asyncStore() } })
    const fetcher = manualFetcher()
    const early = ['answered', 'failed'].map((key) => cache.query(key, fetcher, { mode: 'reload' }))
    const reading = cache.query('reading', () => 1)
    void cache.clear()
    const keys = []
    cache.on((event) => event.key && keys.push(event.key))
    fetcher.calls[0].resolve(1)
    fetcher.calls[1].reject(new Error('late'))
    await Promise.allSettled([...early, reading])
    await advance()
    expect([keys, cache.stats().errors]).toEqual([[], 1])
  })

  test('of one scope leaves the others, and no trace of its id', async () => {
    const { cache, local } = setup({ scope: 'ada@example.com' })
    cache.set('me', 'Ada')
    await cache.flush()
    cache.setScope('ben')
    cache.set('me', 'Ben')
    await cache.clear({ scope: 'ada@example.com' })
    await cache.flush()
    expect(cache.get('me')).toBe('Ben')
    expect(local.text).not.toMatch(/ada/i)
    cache.setScope('ada@example.com')
    expect(cache.get('me')).toBe(undefined)
  })

  test('what is written after it, in the same millisecond, survives a reload', async () => {
    const { cache, open } = setup()
    await cache.clear()
    cache.set('a', 1)
    await cache.flush()
    const reloaded = open()
    reloaded.set('b', 2)
    await reloaded.flush()
    expect([open().get('a'), open().get('b')]).toEqual([1, 2])
  })

  test.each([
    [true, 2, 'second'],
    [false, 1, undefined],
  ])('with refetch: %s watchers go pending, and make %i requests in all', async (refetch, requests, data) => {
    const { cache } = setup()
    const fetcher = vi.fn().mockResolvedValueOnce('first').mockResolvedValue('second')
    const view = observe(cache.watch('a', fetcher, { refetchInterval: refetch ? false : 100 }))
    await advance()
    void cache.clear({ refetch })
    expect(view.now).toMatchObject({ status: 'pending', data: undefined, isFetching: refetch })
    await advance(1000)
    expect([fetcher.mock.calls.length, view.now.data]).toEqual([requests, data])
  })

  test('reaches the copies that watchers hold themselves', async () => {
    const { cache } = setup()
    cache.set('a', 'private')
    const first = cache.watch('a', () => 'private')
    const views = [
      cache.watch('a', () => 'private', { enabled: false }),
      cache.watch('b', () => 'private', { store: false }),
      first.update({ key: 'c', fetcher: manualFetcher(), keepPreviousData: true }),
      first.update({ key: null, fetcher: manualFetcher(), keepPreviousData: true }),
    ].map(observe)
    await advance()
    expect(views.map((view) => view.now.data)).toEqual(Array(4).fill('private'))
    void cache.clear({ refetch: false })
    expect(views.map((view) => view.seen.at(-1).data)).toEqual(Array(4).fill(undefined))
  })

  test("makes another instance's queued write unreadable, and empties its memory, without a message", async () => {
    const { cache, open, local } = setup()
    const other = open()
    other.set('a', 'private')
    const view = observe(other.watch('a', manualFetcher()))
    await advance(1)
    await cache.clear({ refetch: false })
    await other.flush()
    expect([open().get('a'), other.get('a'), view.now.data]).toEqual([undefined, undefined, undefined])
    expect(local.text).not.toContain('private')
  })
})

test.each([
  ['ada', 'second'],
  ['', undefined],
])('after a sign-out, setScope with the unchanged scope "%s" shows %s', async (scope, shown) => {
  const { cache } = setup({ scope })
  const answers = ['first', 'second', 'third']
  const view = observe(cache.watch('me', () => answers.shift()))
  await advance()
  cache.setScope(scope)
  await advance()
  expect(view.now.data).toBe('first')

  await cache.clear({ scope, refetch: false })
  cache.setScope(scope)
  await advance()
  expect(view.now.data).toBe(shown)
})

test('what a render reported comes before a change of account in the same tick', async () => {
  const { cache, local } = setup({ scope: 'ada' })
  local.setItem('tiercache||ada|["me"]', 'damaged')
  const types = []
  cache.on(({ type }) => types.push(type))
  cache.watch('me', () => 'Ada').getSnapshot()
  cache.setScope('ben')
  await Promise.resolve()
  expect(types).toEqual(['error', 'scope'])
})
