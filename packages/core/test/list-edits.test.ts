import fc from 'fast-check'
import { createList, HttpError, mutateList } from 'tiercache'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { advance, asyncStore, deferred, observe, setup } from './support.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** A list of letters whose rows and version the test sets. */
function remote(text = 'abcdef', source = {}) {
  const server = { text, version: 'v1', pages: 0, gate: Promise.resolve() }
  server.source = {
    key: ['letters'],
    version: async () => server.version,
    async page({ offset, limit }) {
      server.pages++
      await server.gate
      return { items: server.text.split('').slice(offset, offset + limit), total: server.text.length }
    },
    ...source,
  }
  return server
}

async function watching(server = remote(), options = {}) {
  const page = setup(options)
  const list = createList(page.cache, server.source)
  const view = observe(list.watch())
  await advance()
  view.seen.splice(0, view.seen.length - 1)
  const edit = (change) => {
    const write = { ...deferred(), runs: 0 }
    write.done = mutateList(page.cache, server.source, change, () => (write.runs++, write.promise)).catch(
      (error) => error,
    )
    return write
  }
  const finish = async (write, version) => {
    write.resolve(version)
    await advance()
  }
  const history = () =>
    view.seen.map(({ items }) => items.join('')).filter((text, at, all) => text !== all[at - 1])
  return { ...page, server, list, view, edit, finish, history, text: () => view.now.items.join('') }
}

const prepend = (row) => ({ type: 'insert', rows: [row], at: 0 })
const drop = (letter) => ({ type: 'remove', where: (row) => row === letter })

function applyToArray(rows, edit) {
  if (edit.type === 'insert') return rows.toSpliced(edit.at ?? rows.length, 0, ...edit.rows)
  if (edit.type === 'remove') return rows.filter((row) => !edit.where(row))
  const isMoved = (index) => index >= edit.from && index < edit.from + edit.count
  const others = (side) => rows.filter((_, index) => !isMoved(index) && index < edit.before === side)
  return [...others(true), ...rows.filter((_, index) => isMoved(index)), ...others(false)]
}

test('any run of edits gives what it gives on an array, at once and after the writes', async () => {
  const position = fc.nat(8)
  const anyEdit = fc.oneof(
    fc.record({
      type: fc.constant('insert'),
      rows: fc.subarray(['x', 'y', 'a']),
      at: fc.option(position, { nil: undefined }),
    }),
    fc.constantFrom('a', 'c', 'x').map(drop),
    fc.record({ type: fc.constant('move'), from: position, before: position, count: fc.nat(3) }),
  )
  const property = fc.asyncProperty(fc.array(anyEdit, { maxLength: 5 }), async (edits) => {
    const { edit, finish, text } = await watching()
    const expected = edits.reduce(applyToArray, 'abcdef'.split('')).join('')
    const writes = edits.map(edit)
    for (const [index, write] of writes.entries()) {
      expect(text()).toBe(expected)
      await finish(write, `w${index}`)
    }
    expect(text()).toBe(expected)
  })
  await fc.assert(property, { seed: 5, numRuns: 60 })
})

test('an edit is stored only once its write has succeeded, with the new version', async () => {
  const { cache, local, open, server, edit, finish } = await watching()
  const write = edit(prepend('Z'))
  await cache.flush()
  expect(local.text).not.toContain('\\"Z\\"')
  await finish(write, 'v2')
  await cache.flush()
  expect(createList(open(), server.source).watch().getSnapshot()).toMatchObject({ version: 'v2', total: 7 })
})

test('a refusal takes back its own edit and the later ones that name positions', async () => {
  const { edit, finish, text, server } = await watching()
  const writes = [prepend('x'), { type: 'move', from: 0, before: 3 }, drop('f')].map(edit)
  const refusal = new HttpError(403)
  await advance()
  writes[0].reject(refusal)
  await advance()
  expect(text()).toBe('abcde')
  await finish(writes[2], 'v2')
  expect(await Promise.all(writes.map(({ done }) => done))).toMatchObject([
    refusal,
    { cause: refusal },
    undefined,
  ])
  expect([writes.map(({ runs }) => runs), text(), server.pages]).toEqual([[1, 0, 1], 'abcde', 1])
})

test('after a failure that is no refusal the rows are loaded again, whatever the version says', async () => {
  const { edit, server, text } = await watching()
  const write = edit(drop('a'))
  await advance()
  server.text = 'bcdef'
  write.reject(new TypeError('Failed to fetch'))
  await advance()
  expect([text(), write.runs]).toEqual(['bcdef', 1])
})

test('the old version is ignored for two minutes, and no longer', async () => {
  const { edit, finish, history, server, view } = await watching()
  await finish(edit(prepend('x')), 'v2')
  await advance(115_000)
  expect([history(), view.now.version, server.pages]).toEqual([['abcdef', 'xabcdef'], 'v2', 1])
  await advance(10_000)
  expect(view.now).toMatchObject({ version: 'v1', total: 6 })
})

test('ends on the final rows by itself, after an intermediate version with the old ones', async () => {
  const { edit, finish, server, view, text } = await watching(remote('abcdef', { ttl: Infinity }))
  await finish(edit(prepend('x')), 'v2')
  server.version = 'between'
  await advance(30_000)
  Object.assign(server, { version: 'v2', text: 'xabcdef' })
  await advance(10_000)
  expect([text(), view.now.version, view.now.isStale]).toEqual(['xabcdef', 'v2', false])
})

test('an invalidation reloads the rows during the lag', async () => {
  const { cache, edit, finish, server, text } = await watching()
  await finish(edit(prepend('x')), 'v2')
  server.text = 'Xabcdef'
  await cache.invalidate(['letters'])
  await advance()
  expect(text()).toBe('Xabcdef')
})

test.each(['abcdef', 'xabcdef'])(
  'rows that are loaded during the write (%s) neither hide nor double the edit',
  async (rows) => {
    const { edit, finish, server, view, history } = await watching()
    const write = edit(prepend('x'))
    await advance()
    Object.assign(server, { version: 'other', text: rows })
    await view.now.refetch()
    Object.assign(server, { version: 'v2', text: 'xabcdef' })
    await finish(write, 'v2')
    expect(history()).toEqual(['abcdef', 'xabcdef'])
  },
)

test('an edit made while the one before is being confirmed shows at once and stays', async () => {
  const { edit, finish, server, history } = await watching()
  const pages = deferred()
  Object.assign(server, { version: 'v2', text: 'xabcdef', gate: pages.promise })
  await finish(edit(prepend('x')), 'v2')
  await finish(edit(drop('c')), 'v3')
  pages.resolve()
  await advance()
  expect(history()).toEqual(['abcdef', 'xabcdef', 'xabdef'])
})

test('a list that is first loaded during the write is loaded again after it', async () => {
  const { cache } = setup()
  const server = remote()
  const write = deferred()
  void mutateList(cache, server.source, prepend('x'), () => write.promise)
  await advance()
  const view = observe(createList(cache, server.source).watch())
  await advance()
  server.text = 'xabcdef'
  write.resolve('v2')
  await advance()
  expect([view.now.items.join(''), view.now.version]).toEqual(['xabcdef', 'v2'])
})

test('a list without versions is loaded again after the write', async () => {
  const { edit, finish, server, history } = await watching(remote('abcdef', { version: undefined }))
  const write = edit(prepend('x'))
  server.text = 'Xabcdef'
  await finish(write)
  expect(history()).toEqual(['abcdef', 'xabcdef', 'Xabcdef'])
})

test('edits rows that only an asynchronous store holds', async () => {
  const { cache } = setup({ storage: { local: asyncStore() } })
  const server = remote()
  const list = createList(cache, server.source)
  await list.range(0, 6)
  await cache.clearMemory()
  await Promise.all(
    [drop('a'), drop('b')].map((edit, at) => mutateList(cache, server.source, edit, async () => `w${at}`)),
  )
  expect([(await list.range(0, 6)).join(''), server.pages]).toEqual(['cdef', 1])
})

test.each([
  ['a sign-out', (cache) => cache.clear({ refetch: false }), ''],
  ['another account', (cache) => cache.setScope('ben'), 'abcdef'],
])('%s takes the edits away, and those that wait are not sent', async (_, change, shown) => {
  const { cache, edit, finish, text, local } = await watching()
  const writes = [prepend('Z'), drop('a')].map(edit)
  await advance()
  await change(cache)
  await finish(writes[0], 'v2')
  await cache.flush()
  expect([text(), writes[1].runs, (await writes[1].done).message]).toEqual([
    shown,
    0,
    expect.stringContaining('not sent'),
  ])
  expect(local.text).not.toContain('\\"Z\\"')
})

test('a `where` that throws is reported, and the write still succeeds', async () => {
  const { cache, edit, finish, server, text } = await watching()
  const write = edit({ type: 'remove', where: (row) => row.item.uri })
  server.text = 'bcdef'
  await finish(write, 'v2')
  expect([await write.done, text()]).toEqual([undefined, 'bcdef'])
  expect(cache.events('error')[0].error).toBeInstanceOf(TypeError)
})

test.each([
  undefined,
  { type: 'swap' },
  { type: 'insert', rows: 'x' },
  { type: 'move', from: -1, before: 0 },
])('refuses the edit %j at once', (edit) =>
  expect(() => mutateList(setup().cache, remote().source, edit, async () => {})).toThrow('the edit'),
)

test('a Response that refuses the write takes the edit back', async () => {
  const { edit, finish, text } = await watching()
  const write = edit(prepend('x'))
  await finish(write, new Response(null, { status: 409 }))
  expect(await write.done).toMatchObject({ name: 'HttpError', status: 409 })
  expect(text()).toBe('abcdef')
})
