import type { FlightId } from '@shared/model/flight'
import type { Instant, Minutes } from '@shared/model/time'
import { isSameLeg, type Atlas, type Traits } from './atlas'
import type { Curve } from './curve'
import { Effects, type Bearing, type Effect, type Estimate, type Tuning } from './effects'
import type { SeenTurn, Turnaround } from './forecaster'
import { between } from './normal'
import { blendQuantiles, nearest, shapeOf, valueFrom } from './shape'
import type { Strata } from './strata'
import { TurnTime, type TurnTimePrior } from './turn-time'

/** Turns are pooled by how far behind they start: the inbound's delay less the slack. These end the pools. */
const BEHIND: Minutes[] = [-180, -45, -25, -16, -10, -6, -3, -1, 1, 3, 5, 7, 9, 12, 18, 30, 60, Infinity]
const NIGHT_STOP = 0
/** Later in the day than this, a leg with no known inbound has one that the source leaves out. */
const FIRST_WAVE_ENDS = 9
const UNKNOWN_INBOUND = BEHIND.length
/** From here on it is the turn itself that decides the departure. */
const TIGHT: Minutes = -10

const [FIRST_END, LAST_END] = [BEHIND[0], BEHIND[BEHIND.length - 2]]
const POOL_BY_MINUTE = Uint8Array.from({ length: LAST_END - FIRST_END + 2 }, (_, minute) =>
  BEHIND.findIndex((end) => FIRST_END + minute <= end)
)

function poolOf(behind: Minutes, { groundTime }: Turnaround, traits: Traits): number {
  if (groundTime === null) return traits.hour < FIRST_WAVE_ENDS ? NIGHT_STOP : UNKNOWN_INBOUND
  return POOL_BY_MINUTE[(Math.ceil(Math.min(Math.max(behind, FIRST_END), LAST_END + 1)) - FIRST_END) | 0]
}

/** Far behind, each further minute carries through. Nearer the schedule, a crew often still makes it exactly. */
function carriedBy(behind: Minutes): Minutes {
  return behind > 12 ? behind : 0
}

interface Case {
  traits: Traits
  tight: boolean
}

const origin = ({ traits }: Case): string => traits.leg.origin
const destination = ({ traits }: Case): string => traits.leg.destination
const tight = (subject: Case): number => (subject.tight ? 1 : 0)
const easy = (subject: Case): number => (subject.tight ? 0 : 1)

/** On a departure's normal score within its pool. */
const EFFECTS = {
  tightToday: { times: tight, common: true },
  easyToday: { times: easy, common: true },
  timeOfDay: { times: (subject) => (easy(subject) * (Math.min(subject.traits.hour, 20) - 14)) / 6 },
  route: { of: ({ traits }) => traits.route.name },
  bank: { of: ({ traits }) => traits.departureBank },
  service: { of: ({ traits }) => traits.service, times: easy },
  originLately: { of: origin },
  destinationLately: { of: destination },
  originNow: { of: origin, common: true },
  destinationNow: { of: destination, common: true }
} satisfies Record<string, Effect<Case>>

export interface TurnPrior {
  time: TurnTimePrior
  score: Record<keyof typeof EFFECTS, Tuning>
  /** The deviation of a score that no effect explains. */
  luck: { tight: number; easy: number }
  /** For each pool, quantiles of the delay beyond what carries through. */
  shapes: number[][]
}

interface Expectation {
  score: Estimate
  deviation: number
}

/** A flight is drawn at every step until it leaves, so what bears on it is kept. */
interface Drawn {
  groundTime: Minutes | null
  traits: Traits
  /** Today teaches nothing of the slack, so it holds until the estimate moves. */
  at: Instant
  slack: Minutes
  easy: Bearing
  tight: Bearing | undefined
}

/** Departure delay: a rank within the turn's pool, which the effects move up or down. */
export class TurnModel {
  private constructor(
    private readonly atlas: Atlas,
    private readonly luck: TurnPrior['luck'],
    private readonly time: TurnTime,
    private readonly effects: Effects<Case>,
    readonly shapes: Curve[],
    private readonly drawn = new Map<FlightId, Drawn>()
  ) {}

  static learn(atlas: Atlas, prior: TurnPrior, turns: readonly SeenTurn[]): TurnModel {
    const time = new TurnTime(prior.time)
    const pools = Array.from({ length: UNKNOWN_INBOUND + 1 }, (): Minutes[] => [])
    const placed = turns.map((turn) => {
      const traits = atlas.traitsOf(turn.leg)
      const behind = turn.inherited - time.slack(turn, traits)
      time.see(turn, traits)
      pools[poolOf(behind, turn, traits)].push(turn.least - carriedBy(behind))
      return { turn, traits, behind }
    })
    const shapes = pools.map((delays, pool) => shapeOf(blendQuantiles(delays, prior.shapes[pool])))
    const effects = Effects.of<Case, keyof typeof EFFECTS>(EFFECTS, prior.score)
    const model = new TurnModel(atlas, prior.luck, time, effects, shapes)
    for (const { turn, traits, behind } of placed) model.correct(turn, traits, behind, 1)
    return model
  }

  /** A copy that learns on without changing this one. */
  branch(): TurnModel {
    return new TurnModel(this.atlas, this.luck, this.time, this.effects.branch(), this.shapes, this.drawn)
  }

  see(turn: SeenTurn, weight: number): void {
    const traits = this.atlas.traitsOf(turn.leg)
    this.correct(turn, traits, turn.inherited - this.time.slack(turn, traits), weight)
  }

  /** The departure delay in each scenario. */
  sample(
    turnaround: Turnaround,
    inherited: readonly Minutes[],
    least: Minutes,
    strata: Pick<Strata, 'scores'>
  ): Minutes[] {
    const drawn = this.keptFor(turnaround)
    const { traits, slack } = drawn
    const easy = this.expect(turnaround, drawn.easy, false)
    let tight: Expectation | undefined
    const luck = strata.scores(turnaround.leg.id, this.effects.commonLoadings(easy.score, easy.deviation))
    const soonest = Math.max(least, 0)
    const delays = new Array<Minutes>(luck.length)
    for (let s = 0; s < delays.length; s++) {
      const behind = inherited[s] - slack
      const { score, deviation } = behind > TIGHT ? (tight ??= this.expectTight(turnaround, drawn)) : easy
      const shape = this.shapes[poolOf(behind, turnaround, traits)]
      const carried = carriedBy(behind)
      const own = valueFrom(shape, least > 0 ? least - 0.5 - carried : -Infinity, luck[s], score.mean, deviation)
      delays[s] = Math.max(nearest(carried + own) | 0, soonest) | 0
    }
    return delays
  }

  private keptFor(turnaround: Turnaround): Drawn {
    const { leg, groundTime, at } = turnaround
    let kept = this.drawn.get(leg.id)
    if (kept?.groundTime !== groundTime || !isSameLeg(kept.traits.leg, leg)) {
      const traits = this.atlas.traitsOf(leg)
      const easy = this.effects.bearingOn({ traits, tight: false })
      kept = { groundTime, traits, at, slack: this.time.slack(turnaround, traits), easy, tight: undefined }
      this.drawn.set(leg.id, kept)
    } else if (kept.at !== at) {
      kept.at = at
      kept.slack = this.time.slack(turnaround, kept.traits)
    }
    return kept
  }

  private expectTight(turnaround: Turnaround, drawn: Drawn): Expectation {
    return this.expect(
      turnaround,
      (drawn.tight ??= this.effects.bearingOn({ traits: drawn.traits, tight: true })),
      true
    )
  }

  private correct(turn: SeenTurn, traits: Traits, behind: Minutes, weight: number): void {
    const tight = behind > TIGHT
    const { score, deviation } = this.expect(turn, this.effects.bearingOn({ traits, tight }), tight)
    const shape = this.shapes[poolOf(behind, turn, traits)]
    const luckAt = (delay: Minutes): number => (shape.inverse(delay - carriedBy(behind)) - score.mean) / deviation
    const low = turn.least > 0 ? luckAt(turn.least - 0.5) : -Infinity
    const luck = between(low, turn.most < Infinity ? luckAt(turn.most + 0.5) : Infinity)
    this.effects.correct(score, (weight * luck.mean) / deviation, (weight * (1 - luck.variance)) / deviation ** 2)
  }

  private expect({ at }: Turnaround, bearing: Bearing, tight: boolean): Expectation {
    const score = this.effects.estimate(bearing, at)
    return { score, deviation: Math.sqrt(score.variance + (tight ? this.luck.tight : this.luck.easy) ** 2) }
  }
}
