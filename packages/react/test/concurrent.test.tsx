// @vitest-environment jsdom
import { act, render } from '@testing-library/react'
import * as React from 'react'
import { memo, startTransition, Suspense, useEffect, useState } from 'react'
import {
  CacheProvider,
  useCachedMutation,
  useCachedQueries,
  useCachedQuery,
  useSuspenseCachedQuery,
} from 'tiercache/react'
import { describe, expect, test, vi } from 'vitest'
import { mount, pass, setup, show, slow, withFakeClockAndCleanConsole } from './support.js'

withFakeClockAndCleanConsole()

const { Activity } = React
const never = () => new Promise(() => {})

function Stall() {
  throw never()
}

test('a write runs the function of the render on screen, not that of a pending transition', async () => {
  const removed = []
  const handle = {}
  function Item() {
    const [id, setId] = useState(1)
    const { mutate } = useCachedMutation(async () => removed.push(id))
    useEffect(() => void (handle.setId = setId), [])
    return <button onClick={() => mutate()}>{id === 1 ? id : <Stall />}</button>
  }
  const page = await show(
    setup().cache,
    <Suspense>
      <Item />
    </Suspense>,
  )
  await act(async () => startTransition(() => handle.setId(2)))
  await page.click()
  expect([page.text, removed]).toEqual(['1', [1]])
})

describe.runIf(Activity).each([
  ['useCachedQuery', (key) => useCachedQuery(key, never).data],
  ['useCachedQueries', (key) => useCachedQueries([{ key, fetcher: never }])[0].data],
  ['useSuspenseCachedQuery', (key) => useSuspenseCachedQuery(key, never).data],
])('%s in an Activity shows nothing of the last account', (_, useName) => {
  test.each([
    ['that was hidden during the change', { mode: 'visible', id: 'me' }],
    ['that was hidden from the start', { mode: 'hidden', id: 'me' }],
    ['whose key changed while it was hidden', { mode: 'visible', id: 'other' }],
  ])('%s', async (_case, first) => {
    const { cache } = setup({ scope: 'ben' })
    cache.set('me', 'Ben')
    cache.setScope('ada')
    cache.set('me', 'Ada')
    cache.set('other', 'Ada too')
    const Name = memo(({ id }) => useName(id))
    const handle = {}
    function Tab() {
      const [{ mode, id }, setState] = useState(first)
      useEffect(() => void (handle.setState = setState), [])
      React.useLayoutEffect(() => handle.committed?.())
      return (
        <Activity mode={mode}>
          <Name id={id} />
        </Activity>
      )
    }
    const page = await show(cache, <Tab />)
    await act(async () => handle.setState({ ...first, mode: 'hidden' }))
    await act(async () => handle.setState({ mode: 'hidden', id: 'me' }))
    await pass(50)
    await act(async () => cache.setScope('ben'))

    // Outside `act`, which would run the passive effects that a transition leaves until after the paint.
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
    await new Promise((committed) => {
      handle.committed = committed
      startTransition(() => handle.setState({ mode: 'visible', id: 'me' }))
    })
    const whenPainted = page.text
    vi.unstubAllGlobals()
    expect(whenPainted).toBe('Ben')
  })
})

test('providers side by side each have a cache of their own, also when their first renders suspend', async () => {
  const Name = ({ fetcher }) => useSuspenseCachedQuery('me', fetcher, { persist: false }).data
  const providers = ['Ada', 'Ben'].map((name) => (
    <CacheProvider key={name}>
      <Suspense>
        <Name fetcher={slow(name)} />
      </Suspense>
    </CacheProvider>
  ))
  const { container } = await act(async () => render(providers))
  await pass(500)
  expect(container.textContent).toBe('AdaBen')
})

test('a result that has been replaced keeps the values that it had last', async () => {
  const { cache } = setup()
  cache.set('count', 1)
  const { result } = mount(cache, () => {
    const query = useCachedQuery('count', never)
    return query.status && query
  })
  await act(async () => cache.set('count', 2))
  const earlier = result.current
  expect(earlier.data).toBe(2)
  await act(async () => cache.set('count', 3))
  expect([earlier.data, result.current.data]).toEqual([2, 3])
})

test('listeners hear of a damaged record after the render that found it', async () => {
  const { cache, local } = setup()
  local.setItem('tiercache|||["me"]', 'damaged')
  function Errors() {
    const [count, setCount] = useState(0)
    useEffect(() => cache.on(({ type }) => type === 'error' && setCount((known) => known + 1)), [])
    return count
  }
  const Name = () => useCachedQuery('me', never).data
  const page = await show(cache, [<Errors key="errors" />])
  await page.update([<Errors key="errors" />, <Name key="name" />])
  expect(page.text).toBe('1')
})
