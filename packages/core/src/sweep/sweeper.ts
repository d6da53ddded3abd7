import type { Core } from '../core.js'
import type { Shelf } from '../disk/shelf.js'
import { inBrowser, noop, startPausing } from '../runtime/scheduler.js'
import { run, settle, type Eventually } from '../runtime/steps.js'
import { sweepShelf } from './disk.js'
import { sweepMemory } from './memory.js'

/** An interval of 0 would sweep without end. */
const SHORTEST_INTERVAL = 10

/** Removes what is past every window. Each tier sweeps by itself, so a slow store never holds memory up. */
export class Sweeper {
  /** A server's cache has no store, and must need no timer: its writes start its sweeps. */
  readonly hasTimer: boolean
  readonly #core: Core
  readonly #busy = new Set<Shelf | 'memory'>()
  #sweptAt: number

  constructor(core: Core) {
    this.#core = core
    this.hasTimer = inBrowser() || core.disk.shelves.length > 0
    this.#sweptAt = core.now()
  }

  start(): void {
    const { scheduler, settings } = this.#core
    if (this.hasTimer)
      scheduler.every(Math.max(SHORTEST_INTERVAL, settings.sweepInterval), () => this.#sweepInSlices())
  }

  sweepIfOverdue(): void {
    const core = this.#core
    if (this.hasTimer || Math.abs(core.now() - this.#sweptAt) < core.settings.sweepInterval) return
    this.#sweptAt = core.now()
    void run(sweepMemory(core, noop))
  }

  sweepNow(): Eventually<void> {
    const core = this.#core
    void run(sweepMemory(core, noop))
    core.trimmer.trim()
    return settle(
      core.disk.shelves.map((shelf) => run(sweepShelf(core, shelf, noop, { trustLedger: false }))),
    )
  }

  #sweepInSlices(): void {
    const core = this.#core
    const pause = startPausing(core.scheduler)
    for (const tier of ['memory' as const, ...core.disk.shelves]) {
      if (this.#busy.has(tier)) continue
      const steps =
        tier === 'memory' ? sweepMemory(core, pause) : sweepShelf(core, tier, pause, { trustLedger: true })
      const done = run(steps)
      if (!done) continue
      this.#busy.add(tier)
      void done.finally(() => this.#busy.delete(tier))
    }
  }
}
