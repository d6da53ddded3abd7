import type { HeaderSource } from '#common'
import { HttpError } from '../errors.js'
import type { Policy } from '../policy/policy.js'
import { isAnswer } from './answer.js'

/** What a fetcher gave. */
export type Reply =
  | { notModified: false; body: unknown; headers?: HeaderSource; policy?: Policy }
  | { notModified: true; headers: Headers }

/** By its shape, since `Response` may be missing, another frame's, or a polyfill's. */
function isResponse(value: unknown): value is Response {
  const { status, headers, text } = (value ?? {}) as Partial<Response>
  return typeof status === 'number' && typeof text === 'function' && typeof headers?.get === 'function'
}

export async function toReply(result: unknown): Promise<Reply> {
  if (isAnswer(result))
    return { notModified: false, body: result.value, headers: result.policy.headers, policy: result.policy }
  if (!isResponse(result)) return { notModified: false, body: result }
  const { status, headers } = result
  if (status === 304) return { notModified: true, headers }
  if (status >= 200 && status < 300) return { notModified: false, body: await readBody(result), headers }
  throw new HttpError(status, { headers, body: await readBody(result).catch(() => undefined) })
}

async function readBody(response: Response): Promise<unknown> {
  if (response.status === 204 || response.status === 205) return null
  const type = response.headers.get('content-type')?.split(';')[0]?.trim().toLowerCase() ?? ''
  if (/[/+]json$/.test(type)) {
    const text = await response.text()
    return text ? (JSON.parse(text) as unknown) : null
  }
  const isText = /^$|^text\/|[/+](xml|javascript|x-ndjson|x-www-form-urlencoded)$/.test(type)
  return isText ? response.text() : response.arrayBuffer()
}

/** For a write: `fetch` does not reject when the server refuses. */
export async function assertAccepted<Result>(result: Result): Promise<Result> {
  if (isResponse(result) && result.status >= 400) await toReply(result)
  return result
}
