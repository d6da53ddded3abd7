import { isRecord } from '#common'
import type { Image, Me, Playlist, PlaylistRow } from './model.js'

/** The markets are nearly half of a row, and a resume point is listening history that is soon wrong. */
const DROPPED = new Set(['available_markets', 'resume_point'])

/** A copy without the fields that are never stored, at any depth. */
export function trim<T>(value: T): T {
  if (Array.isArray(value)) return value.map(trim) as T
  if (!isRecord(value)) return value
  const fields = Object.entries(value).filter(([name]) => !DROPPED.has(name))
  return Object.fromEntries(fields.map(([name, inner]) => [name, trim(inner)])) as T
}

/** The old shape has `track`, the new one `item`, and the dual one both. */
export type RawRow = Partial<PlaylistRow> & { track?: PlaylistRow['item'] }

export function trimRow(row: RawRow | null): PlaylistRow {
  return {
    added_at: row?.added_at ?? null,
    is_local: row?.is_local ?? false,
    item: trim(row?.item ?? row?.track ?? null),
  }
}

/** The old shape has `tracks`, the new one `items`, and the dual one both. */
export type RawPlaylist = Omit<Playlist, 'images'> & { images: Image[] | null; tracks?: Playlist['items'] }

/** What `trimPlaylist` reads, as Spotify's `fields` parameter. Without it the answer embeds 100 rows. */
export const PLAYLIST_FIELDS =
  'snapshot_id,id,uri,external_urls,name,description,images,collaborative,public,' +
  'owner(id,display_name),items(total),tracks(total)'

export function trimPlaylist(raw: RawPlaylist): Playlist {
  const contents = raw.items ?? raw.tracks
  return {
    type: 'playlist',
    id: raw.id,
    uri: raw.uri,
    external_urls: raw.external_urls ?? {},
    name: raw.name,
    description: raw.description ?? null,
    images: raw.images ?? [],
    owner: { id: raw.owner?.id ?? '', display_name: raw.owner?.display_name ?? null },
    collaborative: raw.collaborative ?? false,
    public: raw.public ?? null,
    snapshot_id: raw.snapshot_id,
    ...(contents && { items: { total: contents.total } }),
  }
}

export function trimMe({ display_name, followers, images }: Me): Me {
  return { display_name: display_name ?? null, images: images ?? [], ...(followers && { followers }) }
}
