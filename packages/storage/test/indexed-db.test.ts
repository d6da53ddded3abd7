import 'fake-indexeddb/auto'
import { forceCloseDatabase, IDBFactory } from 'fake-indexeddb'
import { deleteDB, openDB } from 'idb'
import { createCache } from 'tiercache'
import { indexedDb } from 'tiercache/storage'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

let page, open, transaction

beforeEach(() => {
  page = new EventTarget()
  vi.stubGlobal('indexedDB', new IDBFactory())
  vi.stubGlobal('addEventListener', vi.fn(page.addEventListener.bind(page)))
  vi.stubGlobal('removeEventListener', vi.fn(page.removeEventListener.bind(page)))
  open = vi.spyOn(indexedDB, 'open')
  transaction = vi.spyOn(IDBDatabase.prototype, 'transaction')
})

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

const connection = () => open.mock.results.at(-1).value.result
const isClosed = () => connection()._closePending
const comeBack = () => page.dispatchEvent(Object.assign(new Event('pageshow'), { persisted: true }))

function cacheOn(store) {
  const cache = createCache({ storage: { local: store, session: false }, flush: { idle: false } })
  const events = []
  cache.on((event) => events.push(event))
  return { cache, ofType: (type) => events.filter((event) => event.type === type) }
}

/** As browsers do it: every request succeeds, and then the transaction aborts. */
function limitTo(characters) {
  const put = Reflect.get(IDBObjectStore.prototype, 'put')
  const lastPuts = new WeakMap()
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (text, key) {
    const request = put.call(this, text, key)
    const all = this.getAll()
    lastPuts.set(this.transaction, all)
    all.onsuccess = () => {
      if (lastPuts.get(this.transaction) === all && all.result.join('').length > characters)
        this.transaction._abort('QuotaExceededError')
    }
    return request
  })
}

/** The open request answers only when the returned function is called. */
function holdOpen() {
  const held = new IDBOpenDBRequest()
  open.mockReturnValueOnce(held)
  return async () => {
    const real = indexedDB.open('tiercache')
    real.onupgradeneeded = () => real.result.createObjectStore('records')
    await new Promise((resolve) => (real.onsuccess = resolve))
    Object.assign(held, { readyState: 'done', result: real.result })
    for (const { callback, type } of held.listeners) if (type === 'success') callback()
    await new Promise((resolve) => setImmediate(resolve))
  }
}

/** As Firefox does in the back/forward cache: the next transaction runs, and the page hears nothing of it. */
function silenceNextTransaction() {
  return new Promise((ended) => {
    transaction.mockImplementationOnce(function (...args) {
      const silent = this.transaction(...args)
      const listen = silent.addEventListener.bind(silent)
      for (const type of ['complete', 'abort']) listen(type, () => ended())
      silent.addEventListener = () => {}
      return silent
    })
  })
}

test('touches nothing until its first call', async () => {
  const store = indexedDb()
  expect(open).not.toHaveBeenCalled()
  expect(addEventListener).not.toHaveBeenCalled()
  await Promise.all([store.get('a'), store.get('b')])
  expect(open).toHaveBeenCalledOnce()
})

test('a flush of many entries is one writing transaction', async () => {
  const { cache } = cacheOn(indexedDb())
  for (let id = 0; id < 50; id++) cache.set(['album', id], id)
  await cache.flush()
  expect(transaction.mock.calls.filter(([, mode]) => mode === 'readwrite')).toHaveLength(1)
  expect(await cacheOn(indexedDb()).cache.keys()).toHaveLength(50)
})

test('of a batch that aborts on quota, only the writes that do not fit fail', async () => {
  limitTo(100)
  const store = indexedDb()
  const sizes = { a: 30, b: 500, c: 30, d: 30, e: 30, f: 5 }
  const results = await Promise.allSettled(
    Object.entries(sizes).map(([key, size]) => store.set(key, 'x'.repeat(size))),
  )
  const full = 'QuotaExceededError'
  expect(results.map((result) => result.reason?.name ?? 'ok')).toEqual(['ok', full, 'ok', 'ok', full, 'ok'])
  expect(await store.keys('')).toEqual(['a', 'c', 'd', 'f'])
})

test('a quota abort leads the cache to evict', async () => {
  limitTo(5_000)
  const { cache, ofType } = cacheOn(indexedDb())
  for (const [key, size] of Object.entries({ a: 2_100, b: 2_000, c: 1_900 })) {
    cache.set(key, 'x'.repeat(size))
    await cache.flush()
  }
  expect(ofType('evict').map((event) => event.key)).toEqual([['a']])
  expect(await cacheOn(indexedDb()).cache.keys()).toEqual([['b'], ['c']])
})

test.each([
  ['without an event', () => connection().close()],
  ['with a close event', () => forceCloseDatabase(connection())],
  ['for an upgrade', async () => (await openDB('tiercache', 7)).close()],
])('reopens a connection that was closed %s', async (_, lose) => {
  const store = indexedDb()
  await store.set('a', '1')
  await lose()
  await store.set('b', '2')
  expect([await store.get('a'), await store.get('b')]).toEqual(['1', '2'])
})

test('lets its database be deleted, and starts a new one', async () => {
  const store = indexedDb()
  await store.set('a', '1')
  await deleteDB('tiercache')
  await store.set('b', '2')
  expect(await store.keys('')).toEqual(['b'])
})

test('gives up after two reopenings, and tries afresh on the next call', async () => {
  const store = indexedDb()
  await store.set('a', '1')
  transaction.mockImplementation(() => {
    throw new DOMException('Connection lost', 'UnknownError')
  })
  await expect(store.get('a')).rejects.toThrow('Connection lost')
  expect(open).toHaveBeenCalledTimes(3)
  transaction.mockRestore()
  expect(await store.get('a')).toBe('1')
})

test('a query goes ahead while the open hangs, and a late open is used', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const finishOpening = holdOpen()
  const store = indexedDb()
  const answer = cacheOn(store).cache.query('a', () => 'from the network')
  await vi.advanceTimersByTimeAsync(1_000)
  expect(await answer).toBe('from the network')

  await vi.advanceTimersByTimeAsync(4_000)
  await expect(store.set('b', '2')).rejects.toThrow('did not open')
  await finishOpening()
  const opens = open.mock.calls.length
  await store.set('c', '3')
  expect([await store.get('b'), await store.get('c')]).toEqual([undefined, '3'])
  expect(open).toHaveBeenCalledTimes(opens)
})

test('an open that comes after close() is closed at once', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const finishOpening = holdOpen()
  const store = indexedDb()
  const read = store.get('a').catch((error) => error.name)
  store.close()
  await vi.advanceTimersByTimeAsync(5_000)
  expect(await read).toBe('TimeoutError')
  await finishOpening()
  expect(isClosed()).toBe(true)
  expect(vi.getTimerCount()).toBe(0)
})

test.each([
  ['missing', () => vi.stubGlobal('indexedDB', undefined), /not available/],
  [
    'blocked',
    () =>
      open.mockImplementation(() => {
        throw new DOMException('Access denied', 'SecurityError')
      }),
    /denied/,
  ],
])('with IndexedDB %s, memory serves and the fault is reported once', async (_, block, message) => {
  block()
  const { cache, ofType } = cacheOn(indexedDb())
  expect(await cache.query('a', () => 1)).toBe(1)
  await cache.flush()
  expect(cache.get('a')).toBe(1)
  expect(ofType('error').map((event) => event.error.message)).toEqual([expect.stringMatching(message)])
})

test("takes over an empty database, but not another's", async () => {
  ;(await openDB('empty')).close()
  await indexedDb({ name: 'empty' }).set('a', '1')
  expect(await indexedDb({ name: 'empty' }).get('a')).toBe('1')

  ;(await openDB('notes', 1, { upgrade: (database) => database.createObjectStore('notes') })).close()
  await expect(indexedDb({ name: 'notes' }).set('a', '1')).rejects.toThrow('belongs to other code')
  expect((await openDB('notes')).version).toBe(1)
})

test('closes on pagehide, after the last writes, and stays open again after pageshow', async () => {
  const store = indexedDb()
  await store.get('a')
  page.dispatchEvent(new Event('pagehide'))
  await expect.poll(isClosed).toBe(true)

  page.dispatchEvent(new Event('pageshow'))
  await store.get('a')
  expect(isClosed()).toBe(false)

  const commit = vi.spyOn(IDBTransaction.prototype, 'commit')
  const flushed = store.get('a').then(() => store.set('a', 'last'))
  page.dispatchEvent(new Event('pagehide'))
  await flushed
  await expect.poll(isClosed).toBe(true)
  expect(commit.mock.contexts.map(({ mode }) => mode)).toEqual(['readonly', 'readwrite'])
  expect(open).toHaveBeenCalledTimes(2)
  expect(await store.get('a')).toBe('last')
})

test('opens again after the back/forward cache has swallowed an open', async () => {
  holdOpen()
  const store = indexedDb()
  const written = store.set('a', '1')
  await expect.poll(() => open).toHaveBeenCalled()
  comeBack()
  await written
  expect(await store.get('a')).toBe('1')
})

test('keeps one connection if the open from before the back/forward cache answers too', async () => {
  const finishOpening = holdOpen()
  const store = indexedDb()
  const written = store.set('a', '1')
  await expect.poll(() => open).toHaveBeenCalled()
  comeBack()
  await written
  await finishOpening()
  expect(isClosed()).toBe(true)
  expect(await store.get('a')).toBe('1')
})

test('settles the calls that ended in the back/forward cache, and repeats no write', async () => {
  const store = indexedDb()
  await store.set('b', '2')
  const ended = silenceNextTransaction()
  const calls = Promise.all([store.set('a', 'older'), store.get('b'), store.delete('c')])
  await ended
  await indexedDb().set('a', 'newer')
  comeBack()
  expect(await calls).toEqual([undefined, '2', undefined])
  expect(await store.get('a')).toBe('newer')
})

test('fails a write that was aborted in the back/forward cache', async () => {
  limitTo(10)
  const store = indexedDb()
  await store.get('a')
  const ended = silenceNextTransaction()
  const written = store.set('a', 'x'.repeat(20))
  await ended
  comeBack()
  await expect(written).rejects.toMatchObject({ name: 'QuotaExceededError' })
})

test.each([
  ['hidden', 'document', { visibilityState: 'hidden' }],
  ['in pagehide', 'event', { type: 'pagehide' }],
])('a page that is %s opens nothing until it gets answers', async (_, name, value) => {
  vi.stubGlobal(name, value)
  const databases = vi.spyOn(indexedDB, 'databases').mockReturnValueOnce(new Promise(() => {}))
  const store = indexedDb()
  const written = store.set('a', '1')
  await expect.poll(() => databases).toHaveBeenCalled()
  expect(open).not.toHaveBeenCalled()
  comeBack()
  await written
  expect(await store.get('a')).toBe('1')
})

test('closes when the page is frozen, and reopens on the next call', async () => {
  vi.stubGlobal('document', new EventTarget())
  const store = indexedDb()
  await store.set('a', '1')
  await new Promise((resolve) => setImmediate(resolve))
  document.dispatchEvent(new Event('freeze'))
  expect(isClosed()).toBe(true)
  expect(await store.get('a')).toBe('1')
})

test('a record that fails with UnknownError takes no other call with it', async () => {
  const store = indexedDb()
  await store.set('a', '1')
  const get = Reflect.get(IDBObjectStore.prototype, 'get')
  vi.spyOn(IDBObjectStore.prototype, 'get').mockImplementation(function (key) {
    if (key === 'lost') throw new DOMException('The operation failed', 'UnknownError')
    return get.call(this, key)
  })
  const results = await Promise.allSettled([store.get('a'), store.get('lost'), store.set('b', '2')])
  expect(results.map((result) => result.reason?.name ?? result.value)).toEqual([
    '1',
    'UnknownError',
    undefined,
  ])
})

test('a connection that stays lost is not reopened for each call of a batch', async () => {
  const store = indexedDb()
  await store.get('a')
  transaction.mockImplementation(() => {
    throw new DOMException('Connection lost', 'UnknownError')
  })
  await Promise.allSettled(['a', 'b', 'c', 'd'].map(async (key) => store.get(key)))
  expect(open).toHaveBeenCalledTimes(3)
})

test('close() lets pending calls finish and releases everything; a later call reopens', async () => {
  const store = indexedDb()
  const written = store.set('a', '1')
  store.close()
  await written
  await expect.poll(isClosed).toBe(true)
  expect(removeEventListener.mock.calls).toEqual(addEventListener.mock.calls)
  expect(await store.get('a')).toBe('1')
})

test('refuses wrong options at once', () => {
  expect(() => indexedDb('albums')).toThrow("indexedDb's options must be an object")
  expect(() => indexedDb({ name: 1 })).toThrow('name must be a string')
  expect(() => indexedDb({ maxBytes: '5 MB' })).toThrow('maxBytes must be a number')
})
