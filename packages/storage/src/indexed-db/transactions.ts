import type { IDBPDatabase, IDBPObjectStore } from 'idb'
import { RECORDS, type Database } from './database.js'

export type Records = IDBPObjectStore<unknown, [typeof RECORDS], typeof RECORDS, 'readwrite'>

/** One call of the store, waiting for its transaction. */
export interface Call {
  writes: boolean
  request(records: Records): Promise<unknown>
  resolve(result: unknown): void
  reject(error: unknown): void
}

type Request = Pick<Call, 'writes' | 'request'>

/** Finds nothing, since all keys are strings. Like any read, it waits for the writes before it. */
const PROBE: Request = { writes: false, request: (records) => records.getKey(0) }

/** In a private window, Chromium can count an aborted write against the quota until a writing transaction commits. */
const RECOUNT: Request = { ...PROBE, writes: true }

const MAX_REOPENS = 2

/** How browsers report a connection that was closed, forcibly closed, or lost with its process. */
const CONNECTION_LOST = ['InvalidStateError', 'AbortError', 'UnknownError']

/** Settles every call, in order and in one transaction if all goes well. Never rejects. */
export async function carryOut(database: Database, calls: Call[], reopens = MAX_REOPENS): Promise<void> {
  let connection: IDBPDatabase | undefined
  try {
    connection = await database.connect()
    const results = await transact(database, connection, calls)
    calls.forEach((call, index) => call.resolve(results[index]))
  } catch (error) {
    const { name } = error as Error
    if (connection && name === 'QuotaExceededError') await answers(database, connection, RECOUNT)
    const lost = CONNECTION_LOST.includes(name)
    if (lost && reopens > 0) {
      database.close()
      return carryOut(database, calls, reopens - 1)
    }
    // Firefox reports one unreadable record by the same name as a lost connection.
    if (!connection || calls.length === 1 || (lost && !(await answers(database, connection, PROBE)))) {
      if (lost) database.close()
      return calls.forEach((call) => call.reject(error))
    }

    // One record that does not fit, or cannot be read, aborts them all. Halving finds out which.
    const half = calls.length >> 1
    await carryOut(database, calls.slice(0, half), reopens)
    await carryOut(database, calls.slice(half), reopens)
  }
}

function answers(database: Database, connection: IDBPDatabase, request: Request): Promise<boolean> {
  return transact(database, connection, [request]).then(
    () => true,
    () => false,
  )
}

async function transact(database: Database, connection: IDBPDatabase, calls: Request[]): Promise<unknown[]> {
  const writes = calls.some((call) => call.writes)
  const transaction = connection.transaction(RECORDS, writes ? 'readwrite' : 'readonly')
  const records = transaction.store as Records
  const results = Promise.all(calls.map(async (call) => call.request(records)))
  // A quota abort comes after every request has succeeded, so only completion counts.
  const completed = Promise.all([results, transaction.done])
  let askAgain!: () => void
  const outcome = new Promise<unknown[]>((resolve, reject) => {
    completed.then(([values]) => resolve(values), reject)
    askAgain = () => {
      // Repeating a write could replace another tab's newer one. Once it has ended, `error` tells how.
      const reads = calls.map((call) => (call.writes ? PROBE : call))
      transact(database, connection, reads).then(
        (values) => (transaction.error ? reject(transaction.error) : resolve(values)),
        reject,
      )
    }
  })
  database.onResume.add(askAgain)
  try {
    // A page that is going away will not be there for the automatic commit.
    transaction.commit?.()
    return await outcome
  } catch (error) {
    outcome.catch(() => {})
    // The requests of an aborted transaction say only that it was aborted.
    throw transaction.error ?? error
  } finally {
    database.onResume.delete(askAgain)
  }
}
