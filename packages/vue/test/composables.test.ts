import {
  cachePlugin,
  useCache,
  useCachedList,
  useCachedMutation,
  useCachedQuery,
  useInfinitePlaylist,
} from 'tiercache/vue'
import { expect, test, vi } from 'vitest'
import { computed, createApp, isProxy, isShallow, nextTick, reactive, ref, watchEffect } from 'vue'
import { numbers, settled, setup } from './support.js'

const echo = () => vi.fn(async ({ key }) => key.join())

test.each([
  ['a getter', (id) => () => ['user', id.value]],
  ['a ref', (id) => computed(() => ['user', id.value])],
  ['an array with a ref', (id) => ['user', id]],
])('a key that is %s is followed, once a tick', async (_, keyOf) => {
  const [id, fetcher] = [ref(1), echo()]
  const { data, status } = setup().use(() => useCachedQuery(keyOf(id), fetcher))
  expect(status.value).toBe('pending')
  await settled()
  expect(data.value).toBe('user,1')
  id.value = 2
  id.value = 3
  await settled()
  expect([data.value, fetcher.mock.calls.length]).toEqual(['user,3', 2])
})

test('a held value is there at once, and a field triggers only when it changes', async () => {
  const { cache, use } = setup()
  cache.set('user', { name: 'Ada' })
  const { data, refetch } = use(() => useCachedQuery('user', () => ({ name: 'Ada' })))
  const seen = []
  use(() => watchEffect(() => seen.push(data.value.name), { flush: 'sync' }))
  await refetch()
  cache.set('user', { name: 'Ben' })
  expect(seen).toEqual(['Ada', 'Ben'])
})

test('options may be refs or getters, whole or one by one', async () => {
  const { use } = setup()
  const [enabled, length, fetcher] = [ref(false), ref(1), echo()]
  const all = [
    { enabled },
    { enabled: () => enabled.value },
    reactive({ enabled }),
    () => ({ enabled: enabled.value }),
  ].map((options, index) => use(() => useCachedQuery([index], fetcher, options)))
  const cut = use(() =>
    useCachedQuery(
      'word',
      () => 'word',
      () => {
        const end = length.value
        return { select: (word) => word.slice(0, end) }
      },
    ),
  )
  await settled()
  expect([fetcher.mock.calls, cut.data.value]).toEqual([[], 'w'])
  enabled.value = true
  length.value = 2
  await settled()
  expect([...all, cut].map(({ data }) => data.value)).toEqual(['0', '1', '2', '3', 'wo'])
})

test('a query object waits while it is null, and can keep the previous data', async () => {
  const [id, fetcher] = [ref(null), echo()]
  const query = () => id.value && { key: [id.value], fetcher, keepPreviousData: true }
  const { data, isPlaceholder, isFetching } = setup().use(() => useCachedQuery(query))
  expect(isFetching.value).toBe(false)
  id.value = 'a'
  await settled()
  id.value = 'b'
  await nextTick()
  expect([data.value, isPlaceholder.value]).toEqual(['a', true])
  await settled()
  expect(data.value).toBe('b')
})

test("a refetch in the tick of a key's change does not store the new key's value under the old", async () => {
  const { cache, use } = setup()
  const id = ref(1)
  const { refetch } = use(() => useCachedQuery(['user', id], () => id.value))
  await settled()
  id.value = 2
  await refetch()
  expect([cache.get(['user', 1]), cache.get(['user', 2])]).toEqual([1, 2])
})

test('subscriptions end with their key and their scope', async () => {
  const { cache, use, stop } = setup()
  const id = ref(1)
  const { refetch } = use(() => useCachedQuery([id], echo()))
  use(() => useCachedList(numbers('list')))
  const watchers = () => [[1], [2], 'list'].map((key) => cache.inspect(key).watchers)
  await settled()
  id.value = 2
  await settled()
  expect(watchers()).toEqual([0, 1, 1])
  stop()
  id.value = 1
  await refetch()
  expect(watchers()).toEqual([0, 0, 0])
})

test('10,000 nested rows are not made reactive, and not copied', async () => {
  const rows = Array.from({ length: 10_000 }, (_, id) => ({ album: { id } }))
  const { data } = setup().use(() => useCachedQuery('rows', () => rows))
  await settled()
  expect([isShallow(data), data.value === rows, isProxy(reactive({ data }).data[0])]).toEqual([
    true,
    true,
    false,
  ])
})

test('a playlist waits for its id, loads more and jumps', async () => {
  const id = ref(null)
  const list = setup().use(() => useInfinitePlaylist(id, { playlist: numbers }, { pageSize: ref(2) }))
  const far = computed(() => list.itemAt(8)?.n)
  expect([list.status.value, far.value]).toEqual(['pending', undefined])
  id.value = 'a'
  await settled()
  await list.loadMore()
  await list.loadRange(8, 10)
  expect(reactive(list)).toMatchObject({
    playlist: { name: 'Numbers' },
    snapshotId: 'v1',
    total: 10,
    hasMore: true,
  })
  expect([list.items.value.length, far.value]).toEqual([4, 8])
  id.value = 'b'
  await settled()
  expect([list.items.value.length, far.value]).toEqual([2, undefined])
})

test('a mutation shows at once, rolls back, and invalidates the key that it began with', async () => {
  const { cache, use } = setup()
  const [id, form] = [ref(1), reactive({ name: 'Ben' })]
  for (const each of [1, 2]) cache.set(['posts', each], [])
  const run = vi.fn().mockRejectedValueOnce(new Error('no')).mockResolvedValue('saved')
  const user = use(() => useCachedQuery(['user', 1], () => ({ name: 'Ada' })))
  const { mutate, mutateAsync, reset, error, isPending, status } = use(() =>
    useCachedMutation(run, {
      optimistic: (input) => [[['user', id], () => input]],
      invalidate: [['posts', id]],
    }),
  )
  await settled()
  const failing = mutate(form)
  form.name = 'Clara'
  expect([user.data.value, isPending.value]).toEqual([{ name: 'Ben' }, true])
  await failing
  expect([user.data.value.name, error.value.message]).toEqual(['Ada', 'no'])
  const saving = mutateAsync(form)
  id.value = 2
  expect(await saving).toBe('saved')
  expect([cache.has(['posts', 1]), cache.has(['posts', 2])]).toEqual([false, true])
  reset()
  expect(status.value).toBe('idle')
})

test("another account never sees the last one's data", async () => {
  const { cache, use } = setup()
  const { data } = use(() => useCachedQuery('me', echo()))
  await settled()
  cache.setScope('ben')
  expect(data.value).toBeUndefined()
})

test('misuse names its cause', () => {
  const { app, use } = setup()
  expect(() => cachePlugin()).toThrow('needs a cache')
  expect(() => useCache()).toThrow('setup')
  expect(() => createApp({}).runWithContext(useCache)).toThrow('app.use(cachePlugin(')
  expect(() => app.runWithContext(() => useCachedQuery('a', echo()))).toThrow('effectScope')
  expect(() => use(() => useCachedQuery(['user', () => 1], echo()))).toThrow('key[1] is a function')
  expect(() => use(() => useCachedQuery('a'))).toThrow('the fetcher')
})

test('options beside a query object are refused, and not silently dropped', () => {
  const { cache, use } = setup()
  const query = { key: 'a', fetcher: () => 1 }
  expect(() => use(() => useCachedQuery(query, { enabled: false }))).toThrow(/takes no further arguments/)
  expect(cache.stats().requests).toBe(0)
})

test("an effect that writes does not come to depend on the write's state", async () => {
  const { use } = setup()
  const [draft, save] = [ref('a'), vi.fn(async () => {})]
  const { mutate } = use(() => useCachedMutation(save))
  // The limit ends what would be an endless loop.
  use(() => watchEffect(() => save.mock.calls.length < 5 && mutate(draft.value)))
  await settled()
  draft.value = 'b'
  await settled()
  expect(save.mock.calls).toEqual([['a'], ['b']])
})
