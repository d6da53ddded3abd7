import { wrongOption, type Directives } from '#common'
import type { Path } from '../keys/key.js'
import { matchesKey, matchesTags, toMatcher, type Match, type Matcher } from '../keys/match.js'
import { assertPolicy, mergePolicies, type Policy } from './policy.js'
import { resolveTerms, type Terms } from './terms.js'

/** A cache's `policy` and `policies`. */
export class PolicyRules {
  readonly #fallback: Policy
  readonly #rules: { matcher: Matcher; policy: Policy }[]
  /** Entries under the same rule share their terms, which saves an object for each. */
  readonly #sharedTerms = new Map<Policy, Terms>()

  constructor(fallback: Policy = {}, rules: readonly (readonly [Match, Policy])[] = []) {
    assertPolicy(fallback, 'policy')
    if (!Array.isArray(rules) || !rules.every((rule) => Array.isArray(rule) && rule.length === 2)) {
      throw wrongOption('policies', rules, 'an array of [match, policy] pairs')
    }
    this.#fallback = mergePolicies({}, fallback)
    this.#rules = rules.map(([match, policy]: readonly [Match, Policy], index) => {
      assertPolicy(policy, `policies[${index}][1]`)
      return { matcher: toMatcher(match), policy: mergePolicies(this.#fallback, policy) }
    })
    for (const policy of [this.#fallback, ...this.#rules.map((rule) => rule.policy)]) {
      this.#sharedTerms.set(policy, resolveTerms(policy))
    }
  }

  /** The call's policy, over the first rule that matches, over the cache's. */
  policyFor(path: Path, call?: Policy): Policy {
    return mergePolicies(this.#baseFor(path, call), call)
  }

  /** `policyFor(...).store` for a call that does not name it, without building the policy. */
  stores(path: Path, call: Policy): boolean {
    return this.#baseFor(path, call).store !== false
  }

  #baseFor(path: Path, call: Policy | undefined): Policy {
    if (this.#rules.length === 0) return this.#fallback
    const rule = this.#rules.find(
      ({ matcher }) => matchesKey(matcher, path) && matchesTags(matcher, call?.tags),
    )
    return rule?.policy ?? this.#fallback
  }

  termsFor(policy: Policy, directives?: Directives): Terms {
    return (directives ? undefined : this.#sharedTerms.get(policy)) ?? resolveTerms(policy, directives)
  }
}
