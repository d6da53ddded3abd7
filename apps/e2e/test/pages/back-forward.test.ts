import { describe, expect } from 'vitest'
import { inFirefox } from '../../src/pages/driver.js'
import { test } from '../../src/pages/page-test.js'
import { eventually, openTabs, requestsReach } from './support.js'

const locksHeld = async () => (await navigator.locks.query()).held.length

async function comeBack(tab) {
  await tab.goBack()
  const reasons = await tab.run(() =>
    JSON.stringify(performance.getEntriesByType('navigation')[0].notRestoredReasons),
  )
  expect(await tab.run(() => restored), `restored from the back/forward cache (${reasons})`).toBe(true)
}

describe.for(['local', 'bulk'])('with entries in %s', (persist) => {
  const openTwo = (open) => openTabs(open, [{ persist }, { persist }])

  test('a restored page catches up with a set, a delete and an invalidation, and hears again', async ({
    open,
  }) => {
    const [other, tab] = await openTwo(open)
    await tab.run(async () => {
      // So that the page has held a lock.
      await cache.query('fetched', () => 'value', { persist: 'local' })
      await cache.delete('fetched')
      for (const key of ['set', 'deleted', 'invalidated', 'untouched']) {
        await Promise.all([put(key, 'old'), put([key, 'unwatched'], 'old')])
        watch(key)
      }
    })
    await tab.leave()
    await eventually(other, async () => (await cache.keys()).length).toBe(8)
    await other.run(async () => {
      await Promise.all([put('set', 'new'), put(['set', 'unwatched'], 'new')])
      await Promise.all([cache.remove('deleted'), cache.invalidate('invalidated')])
    })
    await comeBack(tab)

    const keys = ['set', 'deleted', 'invalidated', 'untouched']
    await eventually(tab, (all) => all.map(shown), keys).toEqual([
      'new',
      'nothing, fetching',
      'old, fetching',
      'old',
    ])
    const unwatched = (all) =>
      Promise.all(all.map(async (key) => (await cache.load([key, 'unwatched'])) ?? 'gone'))
    await eventually(tab, unwatched, keys).toEqual(['new', 'gone', 'gone', 'old'])

    await other.run(() => cache.delete('untouched'))
    await eventually(tab, () => shown('untouched')).toBe('nothing, fetching')
  })

  test('a restored page catches up with a sign-out', async ({ open, site }) => {
    const [other, tab] = await openTwo(open)
    await tab.run(async () => {
      await Promise.all([put('me', 'Ada'), put('draft', 'Ada', { persist: 'session' })])
      cache.set('token', 'Ada', { persist: false })
      cache.set('unflushed', 'Ada')
      watch('me')
    })
    await tab.leave()
    await other.run(() => cache.clear({ refetch: false }))
    await comeBack(tab)

    await eventually(tab, () => shown('me')).toBe('nothing')
    expect(await tab.run(() => cache.flush().then(() => cache.keys()))).toEqual([])
    expect(site.requests).toHaveLength(0)
  })

  test('a write that was unflushed on leaving gives way to a later one', async ({ open }) => {
    const [other, tab] = await openTwo(open)
    await tab.run(async () => {
      await put('song', 'first')
      watch('song')
      cache.set('song', 'unflushed')
    })
    await tab.leave()
    await other.run(() => put('song', 'later'))
    await comeBack(tab)

    await eventually(tab, () => shown('song')).toBe('later')
    expect(await tab.run(() => cache.flush().then(() => openCache().load('song')))).toBe('later')
  })
})

test('a page that leaves while it fetches frees the others, and its late answer gives way', async ({
  open,
  site,
}) => {
  const [other, tab] = await openTabs(open, [{}, {}])
  // No real request: one that is under way can itself keep a page out of the cache.
  await tab.run(() => void cache.query('song', () => new Promise((resolve) => (globalThis.finish = resolve))))
  await eventually(tab, () => 'finish' in globalThis).toBe(true)
  await eventually(other, locksHeld).toBe(1)
  await tab.leave()
  await other.run(() => ask('song'))
  await requestsReach(site, 1)
  site.answer(0, 'later')
  await eventually(other, () => answer).toBe('later')
  await other.run(() => cache.flush())
  // Firefox decides before `pagehide`, and caches no page that holds a lock then.
  if (inFirefox) return
  await comeBack(tab)

  await tab.run(() => finish('earlier'))
  await eventually(tab, () => cache.get('song')).toBe('later')
})

test('a restored page keeps showing expired data while it refetches', async ({ open }) => {
  const tab = await open()
  await tab.run(() => {
    watch('song')
    return put('song', 'old', { ttl: 0 })
  })
  await eventually(tab, () => shown('song')).toBe('old')
  // Chromium drops a cached page to which it still owes the answer to a lock request.
  await eventually(tab, locksHeld).toBe(0)
  await tab.leave()
  await comeBack(tab)
  await eventually(tab, () => shown('song')).toBe('old, fetching')
})
