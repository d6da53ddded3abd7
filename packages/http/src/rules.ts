import { assertObject, requestMatcher, urlMatcher, wrongOption } from '#common'
import type { HttpPolicy, HttpRequest, HttpRule } from './api.js'
import { assertPolicy } from './validate.js'

export const READ_METHODS = ['GET', 'HEAD']
export const CACHEABLE_METHODS = [...READ_METHODS, 'POST']

interface Rule extends Pick<HttpRule, 'policy' | 'invalidates'> {
  name: string
  methods: string[] | undefined
  matches: (request: HttpRequest) => boolean
}

/** The `rules` option, checked and ready to apply. */
export class Rules {
  /** Whether a POST's body may be needed to decide about it. */
  readonly cachePosts: boolean
  readonly #rules: Rule[]

  constructor(rules: readonly HttpRule[] = []) {
    if (!Array.isArray(rules)) throw wrongOption('rules', rules, 'an array')
    this.#rules = rules.map((rule: HttpRule, index) => toRule(rule, `rules[${index}]`))
    this.cachePosts = this.#rules.some((rule) => rule.policy && rule.methods?.includes('POST'))
  }

  policyFor(request: HttpRequest): HttpPolicy | false | undefined {
    return this.#rules.find(
      ({ policy, methods = READ_METHODS, matches }) =>
        policy !== undefined && methods.includes(request.method) && matches(request),
    )?.policy
  }

  /** Tests for the URLs that a write outdates. */
  outdatedBy(write: HttpRequest): ((url: URL) => boolean)[] {
    return this.#rules.flatMap(({ name, invalidates, methods, matches }) => {
      if (!invalidates || methods?.includes(write.method) === false || !matches(write)) return []
      return toMatchers(
        typeof invalidates === 'function' ? invalidates(write) : invalidates,
        name,
        write.url.origin,
      )
    })
  }
}

function toMatchers(patterns: unknown, rule: string, origin?: string): ((url: URL) => boolean)[] {
  if (!Array.isArray(patterns)) throw wrongOption(`${rule}.invalidates`, patterns, 'an array of URL patterns')
  return patterns.map((pattern, index) => urlMatcher(pattern, `${rule}.invalidates[${index}]`, origin))
}

function toRule(rule: HttpRule, name: string): Rule {
  assertObject(rule, name)
  const { match, method, policy, invalidates } = rule
  if (policy === undefined && invalidates === undefined) {
    throw new TypeError(
      `tiercache/http: ${name} does nothing. Give it a policy, policy: false, or invalidates.`,
    )
  }
  if (policy !== undefined && policy !== false) assertPolicy(policy, `${name}.policy`, 'an object or false')
  if (invalidates !== undefined && typeof invalidates !== 'function') toMatchers(invalidates, name)

  const methods = method === undefined ? undefined : [method].flat().map((one) => toMethod(one, name, policy))
  return { name, methods, policy, invalidates, matches: requestMatcher(match, `${name}.match`) }
}

function toMethod(method: unknown, rule: string, policy: HttpRule['policy']): string {
  if (typeof method !== 'string') throw wrongOption(`${rule}.method`, method, 'a method or an array of them')
  if (policy && !CACHEABLE_METHODS.includes(method.toUpperCase())) {
    throw wrongOption(`${rule}.method`, method, 'GET, HEAD or POST, since the rule has a policy')
  }
  return method.toUpperCase()
}

/** Each field from the last policy that names it. */
export function layPolicies(...policies: (HttpPolicy | undefined)[]): HttpPolicy {
  const fields = policies.flatMap((policy) => Object.entries(policy ?? {}))
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined))
}
