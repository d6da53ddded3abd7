export function assertMethods<T>(value: T, name: string, methods: readonly (keyof T & string)[]): void {
  const missing = methods.filter((method) => typeof value?.[method] !== 'function')
  if (missing.length > 0)
    throw new TypeError(`tiercache: ${name}'s argument must be an object with ${missing.join(', ')}`)
}
