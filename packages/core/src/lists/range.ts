import type { Core } from '../core.js'
import type { Path } from '../keys/key.js'
import { interruptible, throwIfAborted } from '../requests/interrupt.js'
import { noop } from '../runtime/scheduler.js'
import { countMiss, recordHit } from '../tiers.js'
import { loadRows, standIn, standingOf } from './load.js'
import type { Reader } from './reader.js'
import { ListSession } from './session.js'
import type { ListSource } from './source.js'
import type { Span } from './spans.js'
import { renew } from './versions.js'

export async function readRange(
  core: Core,
  path: Path,
  source: ListSource,
  span: Span,
  signal?: AbortSignal,
): Promise<unknown[]> {
  throwIfAborted(signal)
  if (span[0] === span[1]) return []
  const session = ListSession.find(core, path, source)
  const release = session.use(source)
  const reader = { source, signal, retries: source.retry ?? 0 }
  try {
    return await interruptible(serve(session, span, reader), signal)
  } catch (error) {
    const fallback = signal?.aborted ? undefined : standIn(session, error, source)
    if (fallback) await session.restore(fallback, [span])
    if (fallback?.holds(span) && !fallback.hasUnverified([span]) && session.isAttached)
      return fallback.rowsIn(span)
    throw error
  } finally {
    release()
  }
}

async function serve(session: ListSession, span: Span, reader: Reader): Promise<unknown[]> {
  const { core, path } = session
  const { source } = reader
  const tier = await session.open('everywhere')
  const held = session.stored
  const fromDisk = held && standingOf(session, held, source) && (await session.restore(held, [span]))
  const standing =
    held === session.stored && session.isAttached ? standingOf(session, held, source) : undefined

  if (held && standing && held.holds(span) && !held.hasUnverified([span])) {
    if (standing.state !== 'fresh') refreshBehind(session, span, reader)
    recordHit(core, path, fromDisk ? 'disk' : tier, standing)
    return held.rowsIn(span)
  }
  countMiss(core, path)
  // The check after the pages renews a stale version too. Without versions, old and new rows must not be joined.
  if (!standing || (standing.state !== 'fresh' && !source.version)) await renew(session, reader)
  return (await loadRows(session, () => [span], reader)).rowsIn(span)
}

function refreshBehind(session: ListSession, span: Span, { source, retries }: Reader): void {
  const reader = { source, retries }
  const release = session.use(source)
  // A failure has been reported as an event, and the caller has its rows.
  void renew(session, reader)
    .then(() => loadRows(session, () => [span], reader))
    .catch(noop)
    .finally(release)
}
