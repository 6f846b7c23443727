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
  /** It differs between a flight's scenarios, while the rest are worked out once for all of them. */
  varies?: boolean
}

export interface Tuning {
  /** Its value before anything is seen, and to which it returns. */
  usual: number
  /** Its standard deviation about that. */
  size: number
  /** How long it takes to fade to a third or so. */
  memory: Minutes
}

interface Kind<Case> extends Required<Effect<Case>>, Pick<Tuning, 'usual'> {
  name: string
  /** With nothing seen. */
  variance: number
  fading: Fading
  /** Where the belief in each effect of the kind begins, such as in one airport's state today. */
  places: Map<Key, number>
}

/**
 * The effects that bear on a case, and how much. It holds for every branch, whatever is learned. Each takes three
 * numbers of one flat list, since a plan reads a hundred for every flight.
 */
export type Bearing = readonly number[]
const KIND = 0
const PLACE = 1
const WEIGHT = 2
const TERM = 3

export type Part = 'fixed' | 'varying'

export interface Estimate {
  mean: number
  variance: number
  at: Instant
  bearing: Bearing
}

export interface Loading {
  /** Names the effect, such as one airport's state today. */
  source: string
  /** Its part in the standard deviation. */
  size: number
}

/** A belief is three numbers: how far its mean and its variance are above the usual, and as of when. */
const MEAN = 0
const VARIANCE = 1
const AT = 2
const BELIEF = 3

/** The share of a belief that is left after some time. */
class Fading {
  private readonly byMinute = new Float64Array(4096)

  constructor(private readonly memory: Minutes) {}

  after(elapsed: Minutes): number {
    if (elapsed <= 0) return 1
    const minute = elapsed | 0
    if (minute !== elapsed || minute >= this.byMinute.length) return Math.exp(-elapsed / this.memory)
    return (this.byMinute[minute] ||= Math.exp(-elapsed / this.memory))
  }
}

function keptOf(beliefs: Float64Array, { fading }: { fading: Fading }, place: number, at: Instant): number {
  const unseen = beliefs[place + MEAN] === 0 && beliefs[place + VARIANCE] === 0
  return unseen ? 1 : fading.after(at - beliefs[place + AT])
}

function varianceOf(beliefs: Float64Array, { variance }: { variance: number }, place: number, kept: number): number {
  return variance + kept * kept * beliefs[place + VARIANCE]
}

/** A bearing is written here and then copied, so that it takes no more room than it needs. It holds fractions. */
const draft = [0.5]

/** All branches know the same effects. */
interface Catalogue<Case> {
  kinds: Kind<Case>[]
  places: number
  /** By place, the name of each effect whose flights are drawn late together. */
  sources: Map<number, string>
}

/**
 * A sum of effects that drift, learned one observation at a time: a Kalman filter that keeps no covariances. An
 * effect that has seen little stays near its usual value, so thin data falls back on the wider effects by itself.
 */
export class Effects<Case> {
  private constructor(
    private readonly shared: Catalogue<Case>,
    private beliefs: Float64Array
  ) {}

  static of<Case, Name extends string>(
    effects: Record<Name, Effect<Case>>,
    tunings: Record<NoInfer<Name>, Tuning>
  ): Effects<Case> {
    const fadings = new Map<Minutes, Fading>()
    const kinds = (Object.keys(effects) as Name[]).map((name) => {
      const { of = () => 0, times = () => 1, common = false, varies = false } = effects[name]
      const { usual, size, memory } = tunings[name]
      const fading = fadings.get(memory) ?? new Fading(memory)
      fadings.set(memory, fading)
      return { name, of, times, common, varies, usual, variance: size * size, fading, places: new Map<Key, number>() }
    })
    return new Effects({ kinds, places: 0, sources: new Map() }, new Float64Array(0))
  }

  /** A copy that learns on without changing this one. */
  branch(): Effects<Case> {
    return new Effects(this.shared, this.beliefs.slice())
  }

  /** Of all the effects, or of one part of them. */
  bearingOn(subject: Case, part?: Part): Bearing {
    const { kinds } = this.shared
    let end = 0
    for (let kind = 0; kind < kinds.length; kind++) {
      if (part && kinds[kind].varies !== (part === 'varying')) continue
      const weight = kinds[kind].times(subject)
      const keys = weight === 0 ? null : kinds[kind].of(subject)
      if (typeof keys !== 'object') end = this.addTerm(end, kind, keys, weight)
      else if (keys) for (const key of keys) end = this.addTerm(end, kind, key, weight / keys.length)
    }
    return draft.slice(0, end)
  }

  /** `rest` is the estimate of the other part, if the bearing is of one. */
  estimate(bearing: Bearing, at: Instant, rest?: Estimate): Estimate {
    if (this.beliefs.length < this.shared.places) this.makeRoom()
    const { beliefs } = this
    const { kinds } = this.shared
    let mean = rest?.mean ?? 0
    let variance = rest?.variance ?? 0
    for (let term = 0; term < bearing.length; term += TERM) {
      const kind = kinds[bearing[term + KIND] | 0]
      const place = bearing[term + PLACE] | 0
      const weight = bearing[term + WEIGHT]
      const kept = keptOf(beliefs, kind, place, at)
      mean += weight * (kind.usual + kept * beliefs[place + MEAN])
      variance += weight * weight * varianceOf(beliefs, kind, place, kept)
    }
    return { mean, variance, at, bearing }
  }

  /** Takes the slope and curvature of an observation's log-likelihood in the mean of an estimate just made. */
  correct({ bearing, at }: Estimate, slope: number, curvature: number): void {
    const { beliefs } = this
    for (let term = 0; term < bearing.length; term += TERM) {
      const kind = this.shared.kinds[bearing[term + KIND] | 0]
      const place = bearing[term + PLACE] | 0
      const kept = keptOf(beliefs, kind, place, at)
      const variance = varianceOf(beliefs, kind, place, kept)
      const gain = variance * bearing[term + WEIGHT]
      beliefs[place + MEAN] = kept * beliefs[place + MEAN] + gain * slope
      beliefs[place + VARIANCE] = variance - gain * gain * curvature - kind.variance
      beliefs[place + AT] = at
    }
  }

  /** What is still unknown of the effects that other flights share. */
  commonLoadings({ bearing, at }: Estimate, deviation: number): Loading[] {
    const { beliefs } = this
    const loadings: Loading[] = []
    for (let term = 0; term < bearing.length; term += TERM) {
      const kind = this.shared.kinds[bearing[term + KIND] | 0]
      const place = bearing[term + PLACE] | 0
      const source = kind.common && this.shared.sources.get(place)
      if (!source) continue
      const variance = varianceOf(beliefs, kind, place, keptOf(beliefs, kind, place, at))
      loadings.push({ source, size: (bearing[term + WEIGHT] * Math.sqrt(variance)) / deviation })
    }
    return loadings
  }

  /** Writes it to the draft at `end`, and gives the new end. */
  private addTerm(end: number, kind: number, key: Key, weight: number): number {
    const { name, common, places } = this.shared.kinds[kind]
    let place = places.get(key)
    if (place === undefined) {
      places.set(key, (place = this.shared.places))
      if (common) this.shared.sources.set(place, `${name}/${key}`)
      this.shared.places += BELIEF
    }
    draft[end + KIND] = kind
    draft[end + PLACE] = place
    draft[end + WEIGHT] = weight
    return end + TERM
  }

  private makeRoom(): void {
    const larger = new Float64Array(Math.ceil(1.25 * this.shared.places))
    larger.set(this.beliefs)
    this.beliefs = larger
  }
}
