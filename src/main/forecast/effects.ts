import type { Instant, Minutes } from '@shared/model/time'

type Key = string | number

/** Something that moves a delay: an airport, a route, the wind over a region. */
export interface Effect<Case> {
  /** Which of its kind bear on a case. Without it there is one, for all cases. */
  of?: (subject: Case) => Key | readonly Key[] | null
  /** How much it bears. The default is 1. */
  times?: (subject: Case) => number
  /** Flights that share it are drawn late together. */
  common?: boolean
}

export interface Tuning {
  /** Its value before anything is seen, and to which it returns. */
  usual: number
  /** Its standard deviation about that. */
  size: number
  /** How long it takes to fade to a third or so. */
  memory: Minutes
}

interface Belief {
  /** Above the usual. */
  mean: number
  variance: number
  at: Instant
}

interface Kind<Case> extends Required<Effect<Case>>, Tuning {
  name: string
  beliefs: Map<Key, Belief>
  /** What a branch started from. */
  inherited: Map<Key, Belief> | null
}

interface Term<Case> {
  kind: Kind<Case>
  key: Key
  weight: number
  mean: number
  variance: number
}

export interface Estimate<Case> {
  mean: number
  variance: number
  at: Instant
  terms: Term<Case>[]
}

/**
 * A sum of effects that drift, learned one observation at a time: a Kalman filter that keeps no covariances. An
 * effect that has seen little stays near its usual value, so thin data falls back on the wider effects by itself.
 */
export class Effects<Case> {
  private constructor(private readonly kinds: Kind<Case>[]) {}

  static of<Case, Name extends string>(
    effects: Record<Name, Effect<Case>>,
    tunings: Record<NoInfer<Name>, Tuning>
  ): Effects<Case> {
    const names = Object.keys(effects) as Name[]
    return new Effects(
      names.map((name) => {
        const { of = () => 0, times = () => 1, common = false } = effects[name]
        const { usual, size, memory } = tunings[name]
        return { name, of, times, common, usual, size, memory, beliefs: new Map(), inherited: null }
      })
    )
  }

  /** A copy that learns on without changing this one. It cannot be branched in turn. */
  branch(): Effects<Case> {
    return new Effects(this.kinds.map((kind) => ({ ...kind, beliefs: new Map(), inherited: kind.beliefs })))
  }

  estimate(subject: Case, at: Instant): Estimate<Case> {
    const estimate: Estimate<Case> = { mean: 0, variance: 0, at, terms: [] }
    for (const kind of this.kinds) {
      const weight = kind.times(subject)
      const keys = weight === 0 ? null : kind.of(subject)
      if (typeof keys !== 'object') addTerm(estimate, kind, keys, weight)
      else if (keys) for (const key of keys) addTerm(estimate, kind, key, weight / keys.length)
    }
    return estimate
  }

  /** Takes the slope and curvature of an observation's log-likelihood in the estimate's mean. */
  correct({ terms, at }: Estimate<Case>, slope: number, curvature: number): void {
    for (const term of terms) {
      const gain = term.variance * term.weight
      const mean = term.mean + gain * slope
      const variance = term.variance - gain * gain * curvature
      const belief = term.kind.beliefs.get(term.key)
      if (!belief) term.kind.beliefs.set(term.key, { mean, variance, at })
      else {
        belief.mean = mean
        belief.variance = variance
        belief.at = at
      }
    }
  }
}

function addTerm<Case>(estimate: Estimate<Case>, kind: Kind<Case>, key: Key, weight: number): void {
  const belief = kind.beliefs.get(key) ?? kind.inherited?.get(key)
  let mean = 0
  let variance = kind.size * kind.size
  if (belief) {
    const kept = Math.exp(-Math.max(estimate.at - belief.at, 0) / kind.memory)
    mean = kept * belief.mean
    variance += kept * kept * (belief.variance - variance)
  }
  estimate.mean += weight * (kind.usual + mean)
  estimate.variance += weight * weight * variance
  estimate.terms.push({ kind, key, weight, mean, variance })
}

export interface Loading {
  /** Names the effect, such as one airport's state today. */
  source: string
  /** Its part in the standard deviation. */
  size: number
}

/** What is still unknown of the effects that other flights share. */
export function commonLoadings<Case>({ terms }: Estimate<Case>, deviation: number): Loading[] {
  return terms
    .filter(({ kind }) => kind.common)
    .map(({ kind, key, weight, variance }) => ({
      source: `${kind.name}/${key}`,
      size: (weight * Math.sqrt(variance)) / deviation
    }))
}
