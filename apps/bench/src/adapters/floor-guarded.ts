// The floor, with only the calls to React and to the browser that tiercache's guarantees need. Not a usable cache.
import {
  createContext,
  createElement,
  useContext,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
} from 'react'
import type { BenchKey, Client, Setup, Value } from './adapter.js'
import { create as createFloor, groupOf } from './floor.js'

export const only = ['mount', 'persist', 'reload']

export function create({ persist, fetcher }: Setup): Client {
  const memory = createFloor({ persist: false, fetcher })
  const disk = persist ? openDisk() : undefined
  const listeners = new Map<string, Map<string, () => void>>()
  const Context = createContext(listeners)

  function get(key: BenchKey): Value | undefined {
    const held = memory.get(key)
    const stored = held ? undefined : disk?.read(key)
    if (stored) memory.set(key, stored)
    return held ?? stored
  }
  function useData(key: BenchKey): Value | undefined {
    const groups = useContext(Context)
    const subscribe = useState(() => (notify: () => void) => {
      groupOf(groups, key[0]).set(key[1], notify)
      return () => groups.get(key[0])?.delete(key[1])
    })[0]
    // Where a hidden <Activity> would catch up on a change of account.
    useLayoutEffect(() => {}, [subscribe])
    return useSyncExternalStore(subscribe, () => get(key))
  }
  return {
    ...memory,
    Provider: ({ children }) => createElement(Context, { value: listeners }, children),
    useData,
    get,
    set(key, value) {
      memory.set(key, value)
      disk?.writeBehind(key, value)
      listeners.get(key[0])?.get(key[1])?.()
    },
  }
}

interface Disk {
  read(key: BenchKey): Value | undefined
  writeBehind(key: BenchKey, value: Value): void
}

/** A record is the time of its write, a space, and the value. */
function openDisk(): Disk {
  const dirty = new Map<string, [at: number, value: Value]>()

  function flush(): void {
    for (const [address, [at, value]] of dirty) {
      // Another tab's newer record must stay.
      if (parseInt(localStorage.getItem(address) ?? '0') > at) continue
      localStorage.setItem(address, `${at} ${JSON.stringify(value)}`)
    }
    dirty.clear()
  }
  addEventListener('pagehide', flush)
  return {
    read(key) {
      const text = localStorage.getItem(key.join(':'))
      return text === null ? undefined : (JSON.parse(text.slice(text.indexOf(' '))) as Value)
    },
    writeBehind(key, value) {
      if (dirty.size === 0) requestIdleCallback(flush, { timeout: 2_000 })
      dirty.set(key.join(':'), [Date.now(), value])
    },
  }
}
