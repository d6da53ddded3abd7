import { expect } from 'vitest'
import { inFirefox } from '../../src/pages/driver.js'
import { test } from '../../src/pages/page-test.js'
import { eventually, openTabs, requestsReach } from './support.js'

const openFive = (open, settings = {}) => openTabs(open, Array(5).fill(settings))
const inAll = (tabs, task) => Promise.all(tabs.map((tab) => tab.run(task)))
const allGive = (tabs, task, value) => expect.poll(() => inAll(tabs, task)).toEqual(tabs.map(() => value))
const locksAre = (tab, held, pending) =>
  eventually(tab, async () => {
    const locks = await navigator.locks.query()
    return { held: locks.held.length, pending: locks.pending.length }
  }).toEqual({ held, pending })

/** The first tab makes request 0, and the other four wait for it. */
async function lineUp(open, site) {
  const [fetching, ...waiting] = await openFive(open)
  await fetching.run(() => ask('song'))
  await requestsReach(site, 1)
  await inAll(waiting, () => ask('song'))
  await locksAre(fetching, 1, 4)
  return [fetching, waiting]
}

async function expectOneTakesOver(waiting, site) {
  await requestsReach(site, 2)
  site.answer(1, 'second try')
  await allGive(waiting, () => answer, 'second try')
  expect(site.requests).toHaveLength(2)
  await locksAre(waiting[0], 0, 0)
}

test.for([
  ['local', 'max-age=600'],
  ['local', 'max-age=0'],
  ['bulk', 'max-age=0'],
])(
  'five tabs that ask at once make one request (%s, %s)',
  async ([persist, cacheControl], { open, site }) => {
    const tabs = await openFive(open, { persist })
    await inAll(tabs, () => ask('song'))
    await locksAre(tabs[0], 1, 4)
    await requestsReach(site, 1)
    site.answer(0, 'shared'.padEnd(100_000), { cacheControl })

    await allGive(tabs, () => `${answer.trim()} ${answer.length}`, 'shared 100000')
    expect(site.requests).toHaveLength(1)
    await locksAre(tabs[0], 0, 0)
  },
)

test('five watchers make one request at first, and one after an invalidation', async ({ open, site }) => {
  const tabs = await openFive(open)
  await inAll(tabs, () => watch('song'))
  for (const [index, value] of ['first', 'second'].entries()) {
    if (index > 0) await tabs[2].run(() => cache.invalidate('song'))
    await locksAre(tabs[0], 1, 4)
    await requestsReach(site, index + 1)
    site.answer(index, value, { cacheControl: 'max-age=0' })
    await allGive(tabs, () => shown('song'), value)
  }
  expect(site.requests).toHaveLength(2)
})

test('a tab that hears of a waiting one before it hears of its own lock still hands over', async ({
  open,
  site,
}) => {
  const [slow, waiting] = await openTabs(open, [{}, {}])
  await slow.run(() => {
    // It hears after the cache's own channel. A timer would be throttled in this background tab.
    globalThis.eavesdropper = new BroadcastChannel('tiercache:tiercache')
    const heard = new Promise((resolve) => (eavesdropper.onmessage = resolve))
    const request = navigator.locks.request.bind(navigator.locks)
    navigator.locks.request = (name, options, granted) =>
      request(name, options, (lock) => heard.then(() => granted(lock)))
    ask('song')
  })
  await locksAre(slow, 1, 0)
  await waiting.run(() => ask('song'))
  await requestsReach(site, 1)
  site.answer(0, 'shared')
  await allGive([slow, waiting], () => answer, 'shared')
  expect(site.requests).toHaveLength(1)
})

test('closing the fetching tab lets one other take over', async ({ open, site }) => {
  const [fetching, waiting] = await lineUp(open, site)
  await fetching.close()
  await expectOneTakesOver(waiting, site)
})

test('a failure stays in the fetching tab, and one other takes over', async ({ open, site }) => {
  const [fetching, waiting] = await lineUp(open, site)
  site.answer(0, 'broken', { status: 500 })
  await expectOneTakesOver(waiting, site)
  expect(await fetching.run(() => answer)).toBe('failed with 500')
})

// Firefox has no way to freeze a tab. The next test is the nearest to it.
if (!inFirefox) {
  test('freezing the fetching tab lets one other take over', async ({ open, site }) => {
    const [fetching, waiting] = await lineUp(open, site)
    const resume = await fetching.freeze()
    await expectOneTakesOver(waiting, site)

    await resume()
    site.answer(0, 'first try')
    await eventually(fetching, () => [answer, cache.get('song')]).toEqual(['first try', 'second try'])
  })
}

test('a tab that keeps the lock and falls silent does not hold up another', async ({ open, site }) => {
  const [silent, waiting] = await openTabs(open, [{}, {}])
  await silent.run(() => {
    BroadcastChannel.prototype.postMessage = () => {}
    ask('song')
  })
  await requestsReach(site, 1)

  await waiting.run(() => ask('song'))
  await requestsReach(site, 2)
  site.answer(1, 'its own')
  await eventually(waiting, () => answer).toBe('its own')
})

test('an answer that may not be stored is not handed over', async ({ open, site }) => {
  const [fetching, waiting] = await openTabs(open, [{}, {}])
  await fetching.run(() => ask('song'))
  await requestsReach(site, 1)
  await waiting.run(() => ask('song'))
  await locksAre(fetching, 1, 1)
  site.answer(0, 'private', { cacheControl: 'no-store' })
  await requestsReach(site, 2)
  site.answer(1, 'its own', { cacheControl: 'no-store' })
  await expect.poll(() => inAll([fetching, waiting], () => answer)).toEqual(['private', 'its own'])
})

test.for(['Web Locks', 'BroadcastChannel'])(
  'without %s each tab fetches, and the later request is the one that is kept',
  async (without, { open, site }) => {
    const tabs = await openTabs(open, [{ without }, { without }])
    for (const [index, tab] of tabs.entries()) {
      await tab.run(() => ask('song'))
      await requestsReach(site, index + 1)
    }
    for (const [index, value] of [
      [1, 'later'],
      [0, 'earlier'],
    ]) {
      site.answer(index, value)
      await eventually(tabs[index], () => answer).toBe(value)
      await tabs[index].run(() => cache.flush())
      await eventually(tabs[0], () => JSON.stringify(localStorage)).toContain('later')
    }
    await allGive(tabs, () => cache.clearMemory().then(() => cache.get('song')), 'later')
    expect(await inAll(tabs, () => cache.stats().errors)).toEqual([0, 0])
  },
)
