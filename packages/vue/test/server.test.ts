// oxlint-disable react-hooks/rules-of-hooks -- These are Vue's composables.
import { createCache, createList } from 'tiercache'
import { cachePlugin, useCachedList, useCachedMutation, useCachedQuery } from 'tiercache/vue'
import { expect, onTestFinished, test, vi } from 'vitest'
import { computed, createSSRApp, onServerPrefetch } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { numbers } from './support.js'

test('a server renders what is held or prefetched, and leaves no subscription or timer', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const cache = createCache()
  cache.set('held', 'Ada')
  await createList(cache, numbers('list')).range(0, 2)
  const unasked = vi.fn()
  const app = createSSRApp({
    setup() {
      const held = useCachedQuery('held', unasked, { refetchInterval: 1000 })
      const missing = useCachedQuery('missing', unasked)
      const prefetched = useCachedQuery('prefetched', async () => 'Ben')
      onServerPrefetch(prefetched.refetch)
      const list = useCachedList(numbers('list'))
      const write = useCachedMutation(unasked)
      return () =>
        [
          held.data.value,
          missing.status.value,
          prefetched.data.value,
          list.itemAt(1).n,
          write.status.value,
        ].join()
    },
  })
  expect(await renderToString(app.use(cachePlugin(cache)))).toBe('Ada,pending,Ben,1,idle')
  expect(['held', 'prefetched', 'list'].map((key) => cache.inspect(key).watchers)).toEqual([0, 0, 0])
  expect([unasked.mock.calls, vi.getTimerCount()]).toEqual([[], 0])
})

test.each([
  ['refetch', (_, user, list) => Promise.all([user.refetch(), list.loadMore()])],
  [
    'the cache',
    (cache) =>
      Promise.all([cache.query('user', () => 'Ada'), createList(cache, numbers('list')).range(0, 2)]),
  ],
])('a computed that was read in the setup sees what is prefetched through %s', async (_, prefetch) => {
  const cache = createCache()
  const app = createSSRApp({
    setup() {
      const user = useCachedQuery('user', async () => 'Ada')
      const list = useCachedList(numbers('list'))
      const summary = computed(() => `${user.data.value} ${list.itemAt(1)?.n}`)
      const before = summary.value
      onServerPrefetch(() => prefetch(cache, user, list))
      return () => `${before}, ${summary.value}`
    },
  })
  expect(await renderToString(app.use(cachePlugin(cache)))).toBe('undefined undefined, Ada 1')
})

test('a prefetch that fails renders as pending', async () => {
  const app = createSSRApp({
    setup() {
      const user = useCachedQuery('user', () => Promise.reject(new Error('no')), { retry: 0 })
      onServerPrefetch(user.refetch)
      return () => user.status.value
    },
  })
  expect(await renderToString(app.use(cachePlugin(createCache())))).toBe('pending')
})
