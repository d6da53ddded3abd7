import { HttpError, mutate, watchMutation } from 'tiercache'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { advance, deferred, manualFetcher, observe, setup } from './support.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const sorted = (texts) => texts.toSorted((a, b) => a.localeCompare(b))

/** A watched list of letters. `add` starts a write that the test ends by hand. */
function letters(options) {
  const { cache, local, open } = setup(options)
  const server = []
  const fetcher = vi.fn(async () => sorted(server))
  const view = observe(cache.watch('letters', fetcher))
  const add = (letter) => {
    const write = deferred()
    const optimistic = [['letters', (held = []) => sorted([...held, letter])]]
    const done = mutate(cache, () => write.promise, { optimistic }).catch((error) => error)
    return async (succeeds) => {
      if (succeeds) write.resolve(server.push(letter))
      else write.reject(new Error('refused'))
      await done
    }
  }
  return { cache, local, open, fetcher, view, add, shown: () => view.now.data?.join('') }
}

describe('two overlapping edits', () => {
  const both = [true, false]
  const cases = both.flatMap((a) =>
    both.flatMap((b) =>
      ['ab', 'ba'].flatMap((order) => both.map((refetchLands) => ({ a, b, order, refetchLands }))),
    ),
  )

  test.each(cases)('a: $a, b: $b, ending $order, refetch between: $refetchLands', async (plan) => {
    const { cache, fetcher, add, shown } = letters()
    await advance()
    if (!plan.refetchLands) fetcher.mockImplementation(() => deferred().promise)
    const end = { a: add('a'), b: add('b') }
    let expected = 'ab'
    for (const letter of plan.order) {
      expect([shown(), cache.get('letters').join('')]).toEqual([expected, expected])
      await end[letter](plan[letter])
      if (!plan[letter]) expected = expected.replace(letter, '')
      expect(shown()).toBe(expected)
      await advance()
    }
    expect([shown(), cache.get('letters').join('')]).toEqual([expected, expected])
  })
})

describe('mutate', () => {
  test('a layer is never stored, and outlasts a refetch during its write', async () => {
    const { cache, open, view, add, shown } = letters()
    add('a')
    await view.now.refetch()
    await cache.flush()
    expect([shown(), open().get('letters')]).toEqual(['a', []])
  })

  test('a response that was requested before the success does not undo it', async () => {
    const { cache } = setup()
    cache.set('n', 1)
    const fetcher = manualFetcher()
    const view = observe(cache.watch('n', fetcher))
    void view.now.refetch()
    await mutate(cache, () => 'saved', { optimistic: [['n', (n) => n + 1]] })
    await advance()
    fetcher.calls[0].resolve(1)
    await advance()
    expect(view.now.data).toBe(2)
    fetcher.calls[1].resolve(7)
    await advance()
    expect(view.now.data).toBe(7)
  })

  test.each([
    ['a synchronous throw', () => JSON.parse('{'), SyntaxError],
    ['a Response of 400 or more', () => new Response(null, { status: 409 }), HttpError],
  ])('%s rejects, takes the layer back and invalidates nothing', async (_, run, type) => {
    const { cache } = setup()
    cache.set('n', 1)
    await expect(mutate(cache, run, { optimistic: [['n', () => 2]], invalidate: ['n'] })).rejects.toThrow(
      type,
    )
    expect(cache.get('n')).toBe(1)
  })

  test('invalidates by the result, and an optimistic key without the keys below it', async () => {
    const { cache } = setup()
    for (const key of [['list'], ['list', 1], ['todo', 7]]) cache.set(key, 'old')
    await mutate(cache, () => 7, { optimistic: [['list', () => 'new']], invalidate: (id) => [['todo', id]] })
    expect([cache.get('list'), cache.get(['list', 1]), cache.get(['todo', 7])]).toEqual([
      'new',
      'old',
      undefined,
    ])
    expect(await cache.query('list', () => 'fetched')).toBe('fetched')
    expect(cache.get('list')).toBe('fetched')
  })

  test('an updater that throws is skipped and reported', async () => {
    const { cache } = setup()
    cache.set('n', 1)
    void mutate(cache, () => deferred().promise, {
      optimistic: [
        ['n', (n) => n.no.such],
        ['n', (n) => n + 1],
      ],
    })
    expect(cache.get('n')).toBe(2)
    await advance()
    expect(cache.events('error')).toMatchObject([{ key: ['n'] }])
  })

  test.each([
    ['a sign-out wakes no watcher', (cache) => cache.clear({ refetch: false }), undefined, 1],
    ['a clear refetches what was loaded since', (cache) => cache.clear(), 'a', 3],
    ['a change of scope leaves the new one alone', (cache) => cache.setScope('ben'), '', 2],
  ])('a success after %s', async (_, change, expected, requests) => {
    const { cache, fetcher, add, shown } = letters()
    await advance()
    const end = add('a')
    await change(cache)
    await advance()
    await end(true)
    await advance()
    expect([shown(), fetcher.mock.calls.length]).toEqual([expected, requests])
  })

  test.each([
    [{ optimistic: ['n', () => 2] }, /optimistic/],
    [
      {
        optimistic: [
          ['n', () => 2],
          [[() => {}], () => 2],
        ],
      },
      /key\[0\]/,
    ],
    [{ optimistic: [['n', () => 2]], invalidate: 'n' }, /invalidate/],
  ])('bad options throw before anything happens (%#)', (options, message) => {
    const { cache } = setup()
    const run = vi.fn()
    expect(() => mutate(cache, run, options)).toThrow(message)
    expect([cache.has('n'), run.mock.calls]).toEqual([false, []])
  })
})

describe('watchMutation', () => {
  test('shows the latest call, and calls back for each', async () => {
    const onSuccess = vi.fn()
    const view = observe(watchMutation(setup().cache, (write) => write.promise, { onSuccess }))
    const writes = [deferred(), deferred()]
    const done = writes.map((write) => view.now.mutate(write))
    writes[1].resolve('second')
    await done[1]
    writes[0].resolve('first')
    expect([await done[0], view.now.data, onSuccess.mock.calls.length]).toEqual(['first', 'second', 2])
    view.now.reset()
    expect(view.seen.map(({ status }) => status)).toEqual(['idle', 'pending', 'pending', 'success', 'idle'])
  })

  describe.for([
    ['a change of scope', (cache) => cache.setScope('bob')],
    ['a sign-out', (cache) => cache.clear({ refetch: false })],
  ])('after %s during the write', ([, leave]) => {
    test.for(['resolve', 'reject'])('the callback for %s runs, but sets nothing', async (settle) => {
      const { cache } = setup({ scope: 'ada' })
      const ended = vi.fn()
      const callback = () => {
        cache.set('profile', 'Ada')
        ended()
      }
      const view = observe(
        watchMutation(cache, (write) => write.promise, { onSuccess: callback, onError: callback }),
      )
      const run = async (meanwhile) => {
        const write = deferred()
        const done = view.now.mutate(write)
        await meanwhile?.(cache)
        write[settle]('Ada')
        await done
      }
      await run(leave)
      expect([cache.get('profile'), ended.mock.calls.length]).toEqual([undefined, 1])
      expect(cache.events('error').map(({ error }) => error.message)).toEqual([
        expect.stringMatching(/set was ignored.*account changed/),
      ])
      await run()
      expect(cache.get('profile')).toBe('Ada')
    })
  })

  test('a sign-in may change the scope in onSuccess, and then set', async () => {
    const { cache } = setup()
    const onSuccess = (name) => {
      cache.setScope(name)
      cache.set('profile', name)
    }
    await observe(watchMutation(cache, async () => 'ada', { onSuccess })).now.mutate()
    expect([cache.get('profile'), cache.events('error')]).toEqual(['ada', []])
  })

  test('only mutateAsync rejects', async () => {
    const view = observe(watchMutation(setup().cache, () => Promise.reject(new Error('refused'))))
    expect([await view.now.mutate(), view.now.error.message]).toEqual([undefined, 'refused'])
    await expect(view.now.mutateAsync()).rejects.toThrow('refused')
  })

  test('options may be functions of the input, and a failing callback does not fail the write', async () => {
    const { cache } = setup()
    cache.set(['old', 7], 'value')
    const view = observe(
      watchMutation(cache, (id) => cache.get(['n', id]), {
        optimistic: (id) => [[['n', id], () => 'hope']],
        invalidate: (_, id) => [['old', id]],
        onSuccess: () => Promise.reject(new Error('oops')),
      }),
    )
    expect(await view.now.mutateAsync(7)).toBe('hope')
    await advance()
    expect([view.now.status, cache.has(['old', 7]), cache.events('error').length]).toEqual([
      'success',
      false,
      1,
    ])
    await cache.clear()
    expect(view.now).toMatchObject({ status: 'idle', data: undefined, input: undefined })
  })
})
