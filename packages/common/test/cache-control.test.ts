import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseCacheControl, readDirectives } from '#common'
import { anyText, SEEDED } from '../../core/test/properties/support.js'

const token = fc.stringMatching(/^[a-z][a-z0-9-]{0,8}$/)
const directive = fc.record({
  name: token,
  shouts: fc.boolean(),
  argument: fc.oneof(
    fc.constant({ written: '', read: '' }),
    token.map((text) => ({ written: `=${text}`, read: text })),
    fc
      .constantFrom('', '5', 'a, no-store', 'max-age=1, b', ' ')
      .map((text) => ({ written: `="${text}"`, read: text })),
  ),
})

test('directives come back in any case and spacing, and of a repeated one the first, or a bare one', () => {
  fc.assert(
    fc.property(fc.array(directive), fc.constantFrom(',', ', ', ' ,\t', ',,'), (directives, separator) => {
      const header = directives.map(
        ({ name, shouts, argument }) => (shouts ? name.toUpperCase() : name) + argument.written,
      )
      const bare = directives.filter(({ argument }) => !argument.read)
      const expected = new Map(
        [...directives.toReversed(), ...bare].map(({ name, argument }) => [name, argument.read]),
      )
      expect(parseCacheControl(header.join(separator))).toEqual(expected)
    }),
    SEEDED,
  )
})

test('the ttl is max-age less Age, and never below 0', () => {
  fc.assert(
    fc.property(fc.nat(1e6), fc.nat(1e6), (maxAge, age) => {
      const { ttl } = readDirectives({ 'Cache-Control': `private, max-age=${maxAge}`, Age: `${age}` }, 0)
      expect(ttl).toBe(Math.max(0, maxAge - age) * 1_000)
    }),
    SEEDED,
  )
})

test('any headers give finite durations from 0, and no throw', () => {
  const word = fc.oneof(
    fc.constantFrom(
      'max-age=',
      'stale-if-error=',
      'stale-while-revalidate=',
      'no-cache',
      ', ',
      '-',
      '1e9',
      '7',
    ),
    fc.constantFrom('9'.repeat(400), 'Thu, 01 Jan 2026 00:00:00 GMT', '99:99'),
    anyText,
  )
  const text = fc.array(word, { maxLength: 5 }).map((words) => words.join(''))
  const headers = fc.record(
    { 'cache-control': text, age: text, expires: text, date: text },
    { requiredKeys: [] },
  )
  fc.assert(
    fc.property(headers, (received) => {
      const { ttl, staleWhileRevalidate, staleIfError } = readDirectives(received, 1e12)
      return [ttl, staleWhileRevalidate, staleIfError].every((ms = 0) => Number.isFinite(ms) && ms >= 0)
    }),
    SEEDED,
  )
})

test('no-store holds whatever follows it', () => {
  fc.assert(
    fc.property(
      anyText,
      (rest) => readDirectives({ 'cache-control': `no-store, ${rest}` }, 0).noStore === true,
    ),
    SEEDED,
  )
})
