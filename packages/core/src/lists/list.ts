import { wrongOption } from '#common'
import type { Cache } from '../api.js'
import { coreOf } from '../core.js'
import { toPath } from '../keys/key.js'
import type { List, ListWatcher, ListWatchOptions } from './api.js'
import { readRange } from './range.js'
import { ListSession } from './session.js'
import { assertListSource, type ListSource } from './source.js'
import { toSpan } from './spans.js'
import { noteVersion } from './versions.js'
import { createListWatcher } from './watcher.js'

/** A long list whose rows accumulate in the cache. It is cheap to create: all its state is in the cache. */
export function createList<Row, Meta = unknown>(
  cache: Cache,
  source: ListSource<Row, Meta>,
): List<Row, Meta> {
  const core = coreOf(cache)
  assertListSource(source)
  const path = [...toPath(source.key)]

  const note = async (version: string): Promise<void> => {
    const session = ListSession.find(core, path, source)
    const release = session.use(source)
    try {
      await session.open('everywhere')
      noteVersion(session, version, source)
    } finally {
      release()
    }
  }
  return {
    range: (start, end, options) =>
      readRange(core, path, source, toSpan(start, end), options?.signal) as Promise<Row[]>,
    watch: (options) => watchList(cache, source, options),
    noteVersion(version) {
      if (typeof version !== 'string') throw wrongOption('the version', version, 'a string')
      return note(version)
    },
  }
}

/** Like `createList(cache, source).watch(options)`, for bindings: a `null` source waits. */
export function watchList<Row, Meta = unknown>(
  cache: Cache,
  source: ListSource<Row, Meta> | null,
  options: ListWatchOptions = {},
): ListWatcher<Row, Meta> {
  return createListWatcher(coreOf(cache), source, options) as ListWatcher<Row, Meta>
}
