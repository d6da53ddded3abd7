// @vitest-environment jsdom
// oxlint-disable react-hooks/rules-of-hooks -- These are Vue's composables.
import { createCache, dehydrate, hydrate } from 'tiercache'
import { cachePlugin, useCachedQuery } from 'tiercache/vue'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import {
  createApp,
  createSSRApp,
  effectScope,
  h,
  KeepAlive,
  onActivated,
  onDeactivated,
  onMounted,
  ref,
  Suspense,
  withAsyncContext,
} from 'vue'
import { settled, setup } from './support.js'

beforeEach(() => localStorage.clear())

/** Hydrates `html` if there is any. A warning of Vue's, as for a mismatch, fails the test. */
function mount(cache, component, html = '') {
  const page = Object.assign(document.createElement('div'), { innerHTML: html })
  const app = (html ? createSSRApp : createApp)(component).use(cachePlugin(cache))
  const warn = (app.config.warnHandler = vi.fn())
  app.mount(page)
  onTestFinished(() => {
    app.unmount()
    expect(warn.mock.calls.map(([message]) => message)).toEqual([])
  })
  return page
}

/** Like Pinia's: made by its first user, in a scope of its own. */
function defineStore(define) {
  const scope = effectScope(true)
  let store
  onTestFinished(() => scope.stop())
  return () => (store ??= scope.run(define))
}

test('a store that is first used after mounting loads', async () => {
  const useStore = defineStore(() => useCachedQuery('user', async () => 'Ada'))
  mount(setup().cache, { setup: () => (onMounted(useStore), () => h('p')) })
  await settled()
  expect(useStore().data.value).toBe('Ada')
})

test("a store that is first used in a hydrating render shows the server's state, then loads", async () => {
  const { cache } = setup()
  cache.set('user', 'Stored')
  const useStore = defineStore(() => useCachedQuery('user', async () => 'Ada', { ttl: 0 }))
  const page = mount(cache, { render: () => h('p', useStore().data.value ?? 'None') }, '<p>None</p>')
  await settled()
  expect(page.textContent).toBe('Ada')
})

test("an async setup hydrates with the server's state, however long it takes", async () => {
  const { cache } = setup()
  cache.set('user', 'Stored')
  const Slow = {
    async setup() {
      const { data } = useCachedQuery('user', async () => 'Ada')
      await settled()
      return () => h('p', data.value ?? 'None')
    },
  }
  const page = mount(cache, { render: () => h(Suspense, () => h(Slow)) }, '<p>None</p>')
  await vi.waitFor(() => expect(page.textContent).toBe('Stored'))
})

test('a key that changes later in the setup counts for the first render, as on the server', () => {
  const [server, { cache }] = [createCache(), setup()]
  server.set([2], 'Ben')
  hydrate(cache, dehydrate(server))
  onTestFinished(() => server.dispose())
  const component = {
    setup() {
      const id = ref(1)
      const { data } = useCachedQuery([id], async () => 'Fetched')
      id.value = 2
      return () => h('p', data.value ?? 'None')
    },
  }
  expect(mount(cache, component, '<p>Ben</p>').textContent).toBe('Ben')
})

test('a setup that goes on after its component has gone subscribes to nothing', async () => {
  const { cache } = setup()
  const [isShown, fetcher] = [ref(true), vi.fn()]
  let proceed
  const Slow = {
    async setup() {
      // What an `await` in <script setup> compiles to.
      const [waiting, restore] = withAsyncContext(() => new Promise((resolve) => (proceed = resolve)))
      await waiting
      restore()
      useCachedQuery('user', fetcher)
      return () => h('p')
    },
  }
  mount(cache, { render: () => (isShown.value ? h(Suspense, () => h(Slow)) : null) })
  isShown.value = false
  await settled()
  proceed()
  await settled()
  expect([fetcher.mock.calls, cache.inspect('user')?.watchers ?? 0]).toEqual([[], 0])
})

test('a component that is kept alive follows the cache while it is away', async () => {
  const { cache } = setup()
  const isShown = ref(true)
  const User = {
    setup() {
      const { data } = useCachedQuery('user', async () => 'Ada')
      return () => h('p', data.value)
    },
  }
  const page = mount(cache, { render: () => h(KeepAlive, () => (isShown.value ? h(User) : null)) })
  await settled()
  isShown.value = false
  await settled()
  cache.set('user', 'Ben')
  isShown.value = true
  await settled()
  expect([page.textContent, cache.inspect('user').watchers]).toEqual(['Ben', 1])
})

test('enabled pauses a component that is kept alive, and refreshes it on its return', async () => {
  const { cache } = setup()
  const [isShown, fetcher] = [ref(true), vi.fn(async () => 'Ada')]
  const User = {
    setup() {
      const enabled = ref(true)
      onActivated(() => (enabled.value = true))
      onDeactivated(() => (enabled.value = false))
      useCachedQuery('user', fetcher, { enabled })
      return () => h('p')
    },
  }
  mount(cache, { render: () => h(KeepAlive, () => (isShown.value ? h(User) : null)) })
  await settled()
  isShown.value = false
  await settled()
  await cache.invalidate('user')
  await settled()
  expect(fetcher).toHaveBeenCalledTimes(1)
  isShown.value = true
  await settled()
  expect(fetcher).toHaveBeenCalledTimes(2)
})
