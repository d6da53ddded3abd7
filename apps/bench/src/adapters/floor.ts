// The physical limit, not a usable cache: two Map lookups, no metadata, no shared requests, a direct write for each key.
import { Fragment, useCallback, useSyncExternalStore } from 'react'
import type { BenchKey, Client, Setup, Value } from './adapter.js'

export function groupOf<T>(groups: Map<string, Map<string, T>>, name: string): Map<string, T> {
  let group = groups.get(name)
  if (!group) groups.set(name, (group = new Map()))
  return group
}

export function create({ persist, fetcher }: Setup): Client {
  const values = new Map<string, Map<string, Value | undefined>>()
  const listeners = new Map<string, Map<string, () => void>>()

  function get(key: BenchKey): Value | undefined {
    let value = values.get(key[0])?.get(key[1])
    if (value === undefined && persist) {
      value = (JSON.parse(localStorage.getItem(key.join(':')) ?? 'null') as Value | null) ?? undefined
      groupOf(values, key[0]).set(key[1], value)
    }
    return value
  }
  function set(key: BenchKey, value: Value): Value {
    groupOf(values, key[0]).set(key[1], value)
    if (persist) localStorage.setItem(key.join(':'), JSON.stringify(value))
    listeners.get(key[0])?.get(key[1])?.()
    return value
  }
  function useData(key: BenchKey): Value | undefined {
    const [name, id] = key
    const subscribe = useCallback(
      (notify: () => void) => {
        groupOf(listeners, name).set(id, notify)
        return () => listeners.get(name)?.delete(id)
      },
      [name, id],
    )
    return useSyncExternalStore(subscribe, () => get(key))
  }
  return {
    Provider: Fragment,
    useData,
    get,
    set,
    query: async (key) => get(key) ?? set(key, await fetcher(key)),
    invalidate([name]) {
      for (const id of groupOf(listeners, name).keys())
        void fetcher([name, id]).then((value) => set([name, id], value))
    },
  }
}

export const minimal = create

export const readsThrough = true
