import { requireFunction } from '#common'
import type { Core } from '../core.js'
import type { Watcher } from './options.js'

interface Subscription {
  listener: (() => void) | undefined
}

/** The listeners of a watcher, and a snapshot that stays the same object until one of its fields changes. */
export abstract class Publisher<Snapshot extends object> implements Watcher<Snapshot> {
  protected readonly core: Core
  #listeners: Subscription[] | undefined
  /** How many of them have not ended. */
  #count = 0
  #snapshot: Snapshot | undefined
  #serverSnapshot: Snapshot | undefined
  #published: Snapshot | undefined

  constructor(core: Core) {
    this.core = core
  }

  /** The first listener has come. */
  protected abstract start(): void
  /** The last listener has left. */
  protected abstract stop(): void
  protected abstract compose(): Snapshot
  protected abstract composeForServer(): Snapshot
  /** Runs before each snapshot while there is no listener, and so no news. */
  protected catchUp(): void {}
  /** Whether the last snapshot is sure to hold. React asks for it several times in each render. */
  protected isUnchanged(_last: Snapshot): boolean {
    return false
  }
  protected isSame(a: Snapshot, b: Snapshot): boolean {
    return sameFields(a, b)
  }
  protected reportListener(error: unknown): void {
    this.core.events.report('listener', error)
  }

  get isSubscribed(): boolean {
    return this.#listeners !== undefined
  }

  readonly getSnapshot = (): Snapshot => {
    if (this.#snapshot && this.isUnchanged(this.#snapshot)) return this.#snapshot
    if (!this.#listeners) this.catchUp()
    const next = this.compose()
    return this.#snapshot && this.isSame(this.#snapshot, next) ? this.#snapshot : (this.#snapshot = next)
  }

  readonly getServerSnapshot = (): Snapshot => (this.#serverSnapshot ??= this.composeForServer())

  readonly subscribe = (listener: () => void): (() => void) => {
    requireFunction(listener, 'the listener')
    const subscription: Subscription = { listener }
    this.#count++
    if (this.#listeners) {
      this.#listeners.push(subscription)
    } else {
      this.#published = this.getSnapshot()
      this.#listeners = [subscription]
      this.start()
    }
    return () => this.#unsubscribe(subscription)
  }

  /** Tells the listeners, if what they would see has changed. */
  publish(): void {
    const listeners = this.#listeners
    if (!listeners) return
    const snapshot = this.getSnapshot()
    if (snapshot === this.#published) return
    this.#published = snapshot
    for (let index = 0, { length } = listeners; index < length; index++) {
      try {
        listeners[index]?.listener?.call(undefined)
      } catch (error) {
        this.reportListener(error)
      }
    }
  }

  #unsubscribe(subscription: Subscription): void {
    if (!subscription.listener || !this.#listeners) return
    subscription.listener = undefined
    if (--this.#count === 0) {
      this.#listeners = undefined
      this.stop()
    } else if (this.#count < this.#listeners.length / 2) {
      this.#listeners = this.#listeners.filter(({ listener }) => listener)
    }
  }
}

/** For objects of one shape, and arrays of one length. */
export function sameFields<T extends object>(a: T, b: T): boolean {
  for (const field in a) if (!Object.is(a[field], b[field])) return false
  return true
}
