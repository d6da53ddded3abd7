import { mutateList, type ListEdit } from 'tiercache'
import { isRecord, wrongOption } from '#common'
import type { Spotify } from '../api.js'
import { keyOf } from '../keys.js'
import type { PlaylistRow } from '../model.js'
import type { Call } from '../transport/transport.js'
import { trim } from '../trim.js'
import { encodeId } from '../validate.js'
import { inGroupsOf, type Context } from './context.js'
import { playlist } from './playlist.js'

const MAX_URIS = 100

type PlaylistEdits = Pick<Spotify, 'addToPlaylist' | 'removeFromPlaylist' | 'reorderPlaylist'>

/** One request, and what it does to the rows. */
interface Step extends Pick<Call, 'method' | 'body'> {
  edit: ListEdit<PlaylistRow>
}

export function playlistEdits(context: Context): PlaylistEdits {
  return {
    addToPlaylist(id, items, options = {}) {
      assertEach(
        'items',
        items,
        isAddable,
        'a track or an episode with its uri, not the uri alone or a local file',
      )
      if (!isRecord(options as unknown)) throw wrongOption('the options', options, 'an object: { position }')
      const { position } = options
      if (position !== undefined) assertWhole('position', position, 0)
      const added_at = new Date().toISOString().replace(/\.\d+/, '')
      const steps = inGroupsOf(MAX_URIS, items).map((group, index): Step => {
        const at = position === undefined ? undefined : position + index * MAX_URIS
        const rows = group.map((item) => ({ added_at, is_local: false, item: trim(item) }))
        const body = { uris: group.map(({ uri }) => uri), position: at }
        return { method: 'POST', body, edit: { type: 'insert', rows, at } }
      })
      return perform(context, id, steps)
    },

    removeFromPlaylist(id, uris) {
      assertEach('uris', uris, isUri, 'a URI such as "spotify:track:3IqzqH6ShrRtie9Yd2ODyG"')
      const steps = inGroupsOf(MAX_URIS, [...new Set(uris)]).map((group): Step => {
        const unwanted = new Set<string | undefined>(group)
        const body = { items: group.map((uri) => ({ uri })) }
        return {
          method: 'DELETE',
          body,
          edit: { type: 'remove', where: ({ item }) => unwanted.has(item?.uri) },
        }
      })
      return perform(context, id, steps)
    },

    reorderPlaylist(id, move) {
      if (!isRecord(move as unknown))
        throw wrongOption('the move', move, 'an object: { from, before, count }')
      const { from, before, count = 1 } = move
      assertWhole('from', from, 0)
      assertWhole('before', before, 0)
      assertWhole('count', count, 1)
      const body = { range_start: from, insert_before: before, range_length: count }
      return perform(context, id, [{ method: 'PUT', body, edit: { type: 'move', from, before, count } }])
    },
  }
}

/** No `snapshot_id` is sent: the held one may lag behind the rows that the positions count on. */
function perform(context: Context, id: string, steps: Step[]): Promise<void> {
  const { cache, transport, library } = context
  const path = `/playlists/${encodeId(id)}/items`
  const { isSignedIn } = library()
  let hasChanged = false
  const send = async ({ method, body }: Step): Promise<string | undefined> => {
    const response = await transport.send({ method, path, body })
    hasChanged = true
    // The write has succeeded, whatever its body is.
    const answer: unknown = await response.json().catch(() => undefined)
    return isRecord(answer) && typeof answer.snapshot_id === 'string' ? answer.snapshot_id : undefined
  }
  let previous: Promise<void> | undefined
  const writes = steps.map((step) => {
    // A step fails with the one before it, so that no items are skipped.
    const earlier = previous
    return (previous = mutateList(cache, playlist(context, id), step.edit, async () => {
      await earlier
      return send(step)
    }))
  })
  return Promise.allSettled(writes).then(async () => {
    // Its rows hold each playlist's total.
    if (hasChanged && isSignedIn()) await cache.invalidate(keyOf('myPlaylists'))
    await Promise.all(writes)
  })
}

const isUri = (uri: unknown): boolean => typeof uri === 'string' && /^spotify:[a-z]+:./.test(uri)

const isAddable = (item: unknown): boolean =>
  isRecord(item) && typeof item.uri === 'string' && /^spotify:(track|episode):./.test(item.uri)

function assertEach(
  name: string,
  values: unknown,
  allows: (value: unknown) => boolean,
  expected: string,
): void {
  if (!Array.isArray(values)) throw wrongOption(name, values, 'an array')
  const index = values.findIndex((value) => !allows(value))
  if (index >= 0) throw wrongOption(`${name}[${index}]`, values[index], expected)
}

function assertWhole(name: string, value: number, least: number): void {
  if (!Number.isSafeInteger(value) || value < least)
    throw wrongOption(name, value, `a whole number from ${least}`)
}
