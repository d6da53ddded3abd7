import { cached, invalidates, invalidatingFunction } from 'tiercache/decorators'
import { expect, test, vi } from 'vitest'
import { site } from './support.js'

test('acts after success, and not before it or after a failure', async () => {
  const cache = site().visit()
  class Api {
    name = 'Ann'
    @cached(cache) async user() {
      return this.name
    }
    @invalidates(cache, ['user']) async rename(name) {
      this.name = await name
      return 'saved'
    }
  }
  const api = new Api()
  await api.user()
  api.name = 'unseen'
  await expect(api.rename(Promise.reject(new Error('refused')))).rejects.toThrow('refused')
  let finish
  const saving = api.rename(new Promise((resolve) => (finish = resolve)))
  expect(await api.user()).toBe('Ann')
  finish('Bea')
  expect(await saving).toBe('saved')
  expect(await api.user()).toBe('Bea')
})

test('a sync method stays sync, and takes every kind of target', () => {
  const cache = site().visit()
  const keys = [['user', 'eu', 1], ['user', 'eu', 2], 'tagged', 'pattern', 'picked']
  for (const key of keys) cache.set(key, 1, { tags: key === 'tagged' ? ['people'] : [] })
  class Api {
    region = 'eu'
    @invalidates(cache, { tags: ['people'] }, /^patt/, ([first]) => first === 'picked', {
      key(id) {
        return ['user', this.region, id]
      },
    })
    save(id) {
      if (id === 2) throw new Error('refused')
      return 'saved'
    }
  }
  expect(() => new Api().save(2)).toThrow('refused')
  expect(new Api().save(1)).toBe('saved')
  expect(keys.filter((key) => cache.has(key))).toEqual([['user', 'eu', 2]])
})

test('the plain-function form resolves once an asynchronous store is invalidated too', async () => {
  const { visit, stored } = site({ synchronous: false })
  const cache = visit()
  cache.set('user', 'Ann')
  await cache.clearMemory()
  await invalidatingFunction(cache, async () => {}, 'user')()
  expect([...stored.local.values()]).toEqual([expect.stringContaining('invalidated')])
})

test('a missing or faulty target fails before anything runs', () => {
  const cache = site().visit()
  for (const targets of [[], [undefined], [{ key: 7 }], [{ tags: 'people' }]])
    expect(() => invalidates(cache, ...targets)).toThrow('needs what to invalidate')
  const save = vi.fn()
  expect(invalidatingFunction(cache, save, { key: () => undefined })).toThrow('a key must be')
  expect(save).not.toHaveBeenCalled()
})
