// @vitest-environment jsdom
import { HttpError, watchFetching } from 'tiercache'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { advance, manualFetcher, observe, setup as setupWithTabs } from './support.js'

beforeEach(() => void vi.useFakeTimers())

const setup = (options) => setupWithTabs({ tabs: false, ...options })
const focus = () => document.dispatchEvent(new Event('visibilitychange'))
const reconnect = () => window.dispatchEvent(new Event('online'))
const counter = () => {
  const fetcher = vi.fn(async () => fetcher.mock.calls.length)
  return fetcher
}

describe('a watcher', () => {
  test('fetches only once subscribed, and publishes only changes', async () => {
    const { cache } = setup()
    const fetcher = counter()
    const watcher = cache.watch('a', fetcher)
    expect(watcher.getSnapshot()).toBe(watcher.getSnapshot())
    expect(fetcher).not.toHaveBeenCalled()
    const view = observe(watcher)
    await advance()
    expect(view.seen).toMatchObject([
      { status: 'pending', isLoading: true, isFetching: true, data: undefined },
      { status: 'success', isLoading: false, isFetching: false, data: 1, source: 'network', isStale: false },
    ])
  })

  test('has a stored value in its first snapshot, but never in the server snapshot', async () => {
    const { cache, open } = setup()
    cache.set('a', 'stored')
    await cache.flush()
    const fetcher = counter()
    const watcher = open().watch('a', fetcher)
    expect(observe(watcher).seen).toMatchObject([{ data: 'stored', source: 'disk', isFetching: false }])
    expect(watcher.getServerSnapshot()).toMatchObject({ status: 'pending', data: undefined })
    expect(fetcher).not.toHaveBeenCalled()
  })

  test('waits on a null key, and while disabled shows what is held', async () => {
    const { cache } = setup()
    const fetcher = counter()
    cache.set('a', 'held')
    await advance(61_000)
    const views = [cache.watch(null, fetcher), cache.watch('a', fetcher, { enabled: false })].map(observe)
    await cache.invalidate()
    await advance()
    expect(views.map((view) => view.now)).toMatchObject([
      { status: 'pending', isLoading: false },
      { data: 'held', isStale: true, isFetching: false },
    ])
    expect(fetcher).not.toHaveBeenCalled()
    await views[1].now.refetch()
    expect(views[1].now.data).toBe(1)
  })

  test('keeps its data through expiry, a sweep and a failed refresh', async () => {
    const { cache } = setup({ policy: { ttl: 100 } })
    const fetcher = vi
      .fn()
      .mockResolvedValueOnce('shown')
      .mockRejectedValueOnce(new HttpError(404))
      .mockResolvedValue('new')
    const view = observe(cache.watch('a', fetcher))
    await advance(600_000)
    await view.now.refetch()
    expect(view.now).toMatchObject({ data: 'shown', isStale: true, status: 'error', error: { status: 404 } })
    await view.now.refetch()
    expect(view.now).toMatchObject({ data: 'new', status: 'success', error: undefined })
  })

  test('retries three times, and then shows what staleIfError allows beside the error', async () => {
    const { cache } = setup({ policy: { ttl: 0, staleIfError: 60_000 } })
    cache.set('a', 'held')
    const fetcher = vi.fn().mockRejectedValue(new TypeError('offline'))
    const view = observe(cache.watch('a', fetcher))
    await advance(30_000)
    expect(fetcher).toHaveBeenCalledTimes(4)
    expect(view.seen).toMatchObject([
      { status: 'pending' },
      { status: 'error', data: 'held', isFetching: false },
    ])
  })

  test('refetches once for all the invalidations of a tick, and keeps showing its data', async () => {
    const { cache } = setup()
    const fetcher = counter()
    const views = [1, 2].map(() => observe(cache.watch(['a', 1], fetcher, { tags: ['t'] })))
    await advance()
    for (const match of ['a', /a/, { tags: ['t'] }]) void cache.invalidate(match)
    expect(views[0].now).toMatchObject({ data: 1, isStale: true, isFetching: true })
    await advance()
    expect(views.map((view) => view.now.data)).toEqual([2, 2])
    expect(fetcher).toHaveBeenCalledTimes(2)
  })

  test('follows set, and starts over on delete', async () => {
    const { cache } = setup()
    const view = observe(cache.watch('a', counter()))
    await advance()
    cache.set('a', 'by hand')
    await cache.delete('a')
    await advance()
    expect(view.seen.map(({ data }) => data)).toEqual([undefined, 1, 'by hand', undefined, 2])
  })

  test('a quick resubscription keeps the request; leaving for good aborts it', async () => {
    const { cache } = setup()
    const fetcher = manualFetcher()
    const watcher = cache.watch('a', fetcher)
    observe(watcher).stop()
    const view = observe(watcher)
    await advance(1000)
    expect(fetcher.calls.map((call) => call.signal.aborted)).toEqual([false])
    view.stop()
    await advance(1000)
    expect(fetcher.calls.map((call) => call.signal.aborted)).toEqual([true])
  })

  test('a request that has been answered is never aborted', async () => {
    const { cache } = setup()
    const fetcher = manualFetcher()
    observe(cache.watch('a', fetcher))
    fetcher.calls[0].resolve(1)
    await advance(1000)
    expect(fetcher.calls[0].signal.aborted).toBe(false)
  })

  test("hears nothing of other keys, and another listener's throw does not silence it", () => {
    const { cache } = setup({ policy: { ttl: Infinity } })
    for (const key of ['a', 'b']) cache.set(key, 0)
    const watcher = cache.watch('a', counter())
    watcher.subscribe(() => JSON.parse('{'))
    const views = [observe(watcher), observe(cache.watch('b', counter()))]
    cache.set('a', 1)
    expect(views.map((view) => view.seen.length)).toEqual([2, 1])
    expect(cache.events('error')).toMatchObject([{ operation: 'listener', key: ['a'] }])
  })

  test('refetch works without a subscriber', async () => {
    const { cache } = setup()
    const fetcher = counter()
    const watcher = cache.watch('a', fetcher, { store: false })
    await watcher.refetch()
    expect([watcher.getSnapshot().data, fetcher.mock.calls.length]).toEqual([1, 1])
  })
})

describe('staying current', () => {
  test.each([
    ['focus', focus, 'refetchOnFocus'],
    ['reconnect', reconnect, 'refetchOnReconnect'],
  ])('%s refetches stale data only, unless it is switched off', async (_, event, option) => {
    const { cache } = setup({ policy: { ttl: 1000 } })
    const [on, off] = [counter(), counter()]
    observe(cache.watch('on', on))
    observe(cache.watch('off', off, { [option]: false }))
    await advance()
    event()
    await advance(1000)
    expect(on).toHaveBeenCalledTimes(1)
    event()
    await advance()
    expect([on.mock.calls.length, off.mock.calls.length]).toEqual([2, 1])
  })

  test('refetchInterval pauses in a hidden tab', async () => {
    const { cache } = setup()
    const fetcher = counter()
    observe(cache.watch('a', fetcher, { refetchInterval: 100 }))
    await advance(250)
    const visibility = vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden')
    await advance(1000)
    visibility.mockRestore()
    expect(fetcher).toHaveBeenCalledTimes(3)
  })

  test.each(['max-age=0', 'no-store'])('nothing loops under %s', async (control) => {
    const { cache } = setup()
    const fetcher = vi.fn(() => ({
      status: 200,
      headers: new Headers({ 'cache-control': control }),
      text: async () => 'text',
    }))
    const views = [1, 2].map(() => observe(cache.watch('a', fetcher)))
    await advance(200_000)
    expect([views[0].now.data, views[1].now.data, fetcher.mock.calls.length]).toEqual(['text', 'text', 1])
  })
})

describe('what is shown', () => {
  test('select keeps its identity while its part is equal, and its throw is an error', () => {
    const { cache } = setup()
    cache.set('a', { ids: [1], other: 1 })
    const view = observe(cache.watch('a', counter(), { select: ({ ids }) => ids.map(String) }))
    cache.set('a', { ids: [1], other: 2 })
    expect(view.seen).toMatchObject([{ data: ['1'] }])
    cache.set('a', {})
    expect(view.now).toMatchObject({ status: 'error', error: expect.any(TypeError) })
  })

  test('placeholderData shows until there is data, and is never stored', async () => {
    const { cache } = setup()
    const view = observe(cache.watch('a', counter(), { placeholderData: 0 }))
    expect(cache.has('a')).toBe(false)
    await advance()
    expect(view.seen).toMatchObject([
      { data: 0, isPlaceholder: true },
      { data: 1, isPlaceholder: false },
    ])
  })
})

test('requests that end in any order are each counted until then', async () => {
  const { cache } = setup()
  const fetcher = manualFetcher()
  const keys = ['a', 'b', 'c', 'd', 'e']
  for (const key of keys) void cache.query(key, fetcher)
  const running = () => keys.filter((key) => watchFetching(cache, key).getSnapshot() === 1).join('')
  const seen = []
  for (const index of [1, 4, 0, 2, 3]) {
    fetcher.calls[index].resolve('value')
    await advance()
    seen.push(running())
  }
  expect(seen).toEqual(['acde', 'acd', 'cd', 'd', ''])
})
