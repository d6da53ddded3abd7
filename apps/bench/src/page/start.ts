import type { Adapter } from '../adapters/adapter.js'
import { assert } from '../timing.js'
import { loadList, loadMore, reloadList } from './lists.js'
import { invalidate, invalidateStored, mount, prepareHeap, read, update, write } from './memory.js'
import { prepareGrowth, slices, startUp } from './own.js'
import { readTwice, restore, seed } from './persistence.js'
import { Stage } from './stage.js'

const STEPS: Record<string, (stage: Stage, input: never) => unknown> = {
  ...{ read, write, mount, update, invalidate, invalidateStored, prepareHeap },
  spans: (stage) => stage.spans,
  ...{ seed, readTwice, loadList, reloadList, loadMore, slices, prepareGrowth, startUp },
}

const NEEDS: Record<string, keyof Adapter> = {
  timeToData: 'readsThrough',
  playlist: 'createList',
  loadMore: 'createList',
  slices: 'createOwn',
  growth: 'createOwn',
}

/** Lets the host call the steps, as `bench(name, input)`. */
export function start(adapter: Adapter): void {
  assert(crossOriginIsolated, 'the page is cross-origin isolated, which makes its clock precise')
  const stage = new Stage(adapter)
  stage.later.supports = (scenario: string) =>
    (adapter.only?.includes(scenario) ?? true) && (NEEDS[scenario] ?? 'create') in adapter
  Object.assign(window, {
    bench: (name: string, input: never) =>
      stage.later[name] ? stage.later[name](input) : STEPS[name]?.(stage, input),
  })
  // Reported through the console, so that the host runs nothing in the page meanwhile.
  if (location.search === '?restore')
    restore(stage).then((result) => console.debug(`restored ${JSON.stringify(result)}`), reportError)
}
