import type { Cache } from 'tiercache'
import { wrongOption } from '#common'
import { keyOf } from '../keys.js'
import type { Policies } from '../policies.js'
import type { Transport } from '../transport/transport.js'
import { assertId } from '../validate.js'
import { Lookups } from './lookups.js'
import { Standings, uriOf, type Savable, type Standing } from './standings.js'

const LISTINGS = { playlist: 'myPlaylists', album: 'savedAlbums' } as const

/** One account's library: what is known about it, finding out more, and changing it. */
export class Library {
  readonly standings: Standings
  readonly isSignedIn: () => boolean
  readonly #cache: Cache
  readonly #transport: Transport
  readonly #lookups: Lookups
  #lastWrite: Promise<unknown> = Promise.resolve()

  constructor(cache: Cache, transport: Transport, policies: Policies, isSignedIn: () => boolean) {
    this.#cache = cache
    this.#transport = transport
    this.isSignedIn = isSignedIn
    this.standings = new Standings(cache, policies, isSignedIn)
    this.#lookups = new Lookups(transport, this.standings, isSignedIn)
  }

  /** Sees to it that a thing which was just fetched ends up under the right policy, without delaying it. */
  noteFetched(thing: Savable, assumed: Standing | undefined): void {
    if (!this.isSignedIn()) return
    const standing = this.standings.of(thing)
    if (standing === undefined) this.#lookups.add(thing)
    // An app may keep a query object for longer than the standing that it was built with holds.
    else if (standing !== assumed) void this.standings.apply(thing)
  }

  setSaved(thing: Savable, saved: boolean): Promise<void> {
    if (!Object.hasOwn(LISTINGS, thing.type))
      throw wrongOption('the type', thing.type, '"playlist" or "album"')
    assertId(thing.id)
    // One at a time, or a quick save and unsave could reach Spotify in the other order.
    const write = this.#lastWrite.then(() => this.#write(thing, saved))
    this.#lastWrite = write.catch(() => undefined)
    return write
  }

  async #write(thing: Savable, saved: boolean): Promise<void> {
    if (!this.isSignedIn()) {
      throw new Error(`tiercache/spotify: the account changed before ${uriOf(thing)} could be sent`)
    }
    const method = saved ? 'PUT' : 'DELETE'
    await this.#transport.send({ method, path: '/me/library', query: { uris: uriOf(thing) } })
    if (!this.isSignedIn()) return
    await Promise.all([
      this.standings.learn(thing, saved ? 'saved' : 'unsaved', this.standings.now()),
      this.#cache.invalidate(keyOf(LISTINGS[thing.type])),
    ])
  }
}
