import { wrongOption } from '#common'

export function assertId(id: string): void {
  // A URL resolves "." and ".." however they are encoded, which would make this another request.
  if (typeof id !== 'string' || /^\.{0,2}$/.test(id)) {
    throw wrongOption('the id', id, 'a Spotify id, such as "3IqzqH6ShrRtie9Yd2ODyG"')
  }
}

/** An id as one segment of a path. */
export function encodeId(id: string): string {
  assertId(id)
  return encodeURIComponent(id)
}
