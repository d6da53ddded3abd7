import type { Core } from '../core.js'
import { namedError } from '../errors.js'
import { pathToKey, type Path } from '../keys/key.js'
import { noop, startTimer, type Cancel } from '../runtime/scheduler.js'
import { Attempt } from './attempt.js'
import { interruptible, timeoutError } from './interrupt.js'
import { retryAfterOf, retryDelay } from './retry.js'

export interface Patience {
  /** Further attempts after a failure. */
  retries: number
  /** The limit for each attempt. */
  timeout?: number
  /** Only answers its caller: the account has changed since it was asked for. */
  detached?: boolean
}

/** One request for any number of callers. It is aborted when the last of them has left. */
export class SharedRequest<T> {
  readonly promise: Promise<T>
  /** When it started. */
  readonly order: number
  readonly path: Path
  readonly scope: string
  isCounted = false
  readonly #core: Core
  readonly #epoch: number
  readonly #timeout: number | undefined
  #resolve!: (answer: T) => void
  #reject!: (error: unknown) => void
  #retries: number
  #mayRetry = true
  #serverNamedWait = false
  #endBackoff: (() => void) | undefined
  #callers = 0
  #isAbandoned = false
  /** Ends the attempt that is under way. */
  #interrupt: ((reason: unknown) => void) | undefined
  #onAbandoned: (() => void) | undefined

  constructor(core: Core, path: Path, { retries, timeout, detached }: Patience) {
    this.#core = core
    this.path = path
    this.scope = core.scope
    this.#epoch = detached ? -1 : core.epoch
    this.#retries = retries
    this.#timeout = timeout
    this.order = core.now()
    this.promise = new Promise<T>((resolve, reject) => {
      this.#resolve = resolve
      this.#reject = reject
    })
  }

  /** Events about a request from before a clear or a change of scope must not name its key. */
  get isOfThisAccount(): boolean {
    return this.scope === this.#core.scope && this.#core.clearedAtEpoch <= this.#epoch
  }

  /** Apart from the constructor, so that the request can be on record before any of the app's code runs. */
  start(work: () => Promise<T>, onAbandoned: () => void): this {
    const { events } = this.#core
    events.counts.requests++
    if (events.emit && this.isOfThisAccount) events.emit({ type: 'request', key: pathToKey(this.path) })
    this.isCounted = true
    this.startQuietly(work, onAbandoned)
    return this
  }

  /** Without events or statistics. */
  startQuietly(work: () => Promise<T>, onAbandoned: () => void): void {
    this.#onAbandoned = onAbandoned
    this.#core.requests.add(this)
    this.#core.onRequests?.()
    work().then(
      (answer) => this.#succeed(answer),
      (error: unknown) => this.#fail(error),
    )
  }

  /** Keeps the request alive until the returned function is called. The most patient caller decides the retries. */
  join(retries = 0): (reason?: unknown) => void {
    this.#retries = Math.max(this.#retries, retries)
    this.#callers++
    let left = false
    return (reason) => {
      if (left) return
      left = true
      if (--this.#callers === 0) this.#abandon(reason)
    }
  }

  /** The answer for one caller. Its signal and its deadline reject that caller alone. */
  wait({
    signal,
    deadline,
    retries,
  }: {
    signal?: AbortSignal
    deadline?: number
    retries?: number
  }): Promise<T> {
    return interruptible(this.promise, signal, deadline, this.join(retries))
  }

  stopRetrying(): void {
    this.#mayRetry = false
    this.retryNow()
  }

  /** Ends the wait between two attempts, unless the server named it. */
  retryNow(): void {
    if (!this.#mayRetry || !this.#serverNamedWait) this.#endBackoff?.()
  }

  /** Calls until it succeeds or the retries are used up. */
  async attempt<R>(call: (attempt: Attempt) => R | PromiseLike<R>): Promise<R> {
    for (let failures = 1; ; failures++) {
      try {
        const answer = await this.#attemptOnce(call)
        // The outcome is in: callers that leave on hearing it abandon nothing.
        this.#onAbandoned = undefined
        return answer
      } catch (error) {
        const delay = this.#mayRetry && failures <= this.#retries ? retryDelay(error, failures) : undefined
        this.#serverNamedWait = retryAfterOf(error) !== undefined
        if (delay !== undefined) await this.#backOff(delay)
        if (delay !== undefined && this.#mayRetry) continue
        this.#onAbandoned = undefined
        throw error
      }
    }
  }

  #succeed(answer: T): void {
    this.#finish()
    this.#resolve(answer)
  }

  #fail(error: unknown): void {
    this.#finish()
    if (this.isCounted && !this.#isAbandoned)
      this.#core.events.report('request', error, this.isOfThisAccount ? { key: pathToKey(this.path) } : {})
    // A request that only watchers have joined has no caller to reject.
    this.promise.catch(noop)
    this.#reject(error)
  }

  #finish(): void {
    this.#core.requests.delete(this)
    this.#core.onRequests?.()
  }

  #attemptOnce<R>(call: (attempt: Attempt) => R | PromiseLike<R>): Promise<R> {
    return new Promise<R>((resolve, reject) => {
      const attempt = new Attempt()
      const fail = (error: unknown): void => {
        cancelTimer()
        reject(error)
      }
      const interrupt = (this.#interrupt = (reason: unknown): void => {
        fail(reason)
        attempt.abort(reason)
      })
      const cancelTimer =
        this.#timeout === undefined
          ? noop
          : startTimer(this.#timeout, () => interrupt(timeoutError(this.#timeout)))
      try {
        Promise.resolve(call(attempt)).then((answer) => (cancelTimer(), resolve(answer)), fail)
      } catch (error) {
        fail(error)
      }
    })
  }

  #backOff(delay: number): Promise<void> {
    return new Promise((resolve) => {
      const cancel: Cancel = startTimer(delay, resolve)
      this.#endBackoff = () => {
        cancel()
        resolve()
      }
    })
  }

  #abandon(reason: unknown): void {
    const onAbandoned = this.#onAbandoned
    if (!onAbandoned) return
    this.#onAbandoned = undefined
    this.#isAbandoned = true
    this.stopRetrying()
    onAbandoned()
    this.#interrupt?.(reason ?? namedError('AbortError', 'nobody waits for this request any more'))
  }
}
