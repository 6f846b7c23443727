import type { Minutes } from '@shared/model/time'
import type { Traits } from './atlas'
import { Effects, type Effect, type Tuning } from './effects'
import type { SeenTurn, Turnaround } from './forecaster'

interface Case {
  traits: Traits
  groundTime: Minutes
}

/** On the minutes that a late aircraft needs at the gate beyond the minimum turn. */
const EFFECTS = {
  carrier: {},
  minimumTurn: { times: ({ traits }) => (traits.minimumTurn - 30) / 10 },
  // Schedulers allow more for a larger aircraft, a fuller flight or a change of crew.
  shortStop: { times: ({ traits, groundTime }) => Math.min(Math.max(groundTime - traits.minimumTurn, -15), 0) / 10 },
  longStop: { times: ({ traits, groundTime }) => Math.min(Math.max(groundTime - traits.minimumTurn, 0), 25) / 10 },
  length: { times: ({ traits }) => Math.log(Math.max(traits.route.block, 15) / 100) },
  origin: { of: ({ traits }) => traits.leg.origin },
  service: { of: ({ traits }) => traits.service },
  aircraft: { of: ({ traits }) => traits.leg.tail }
} satisfies Record<string, Effect<Case>>

export type TurnTimePrior = Record<keyof typeof EFFECTS, Tuning>

const SCATTER: Minutes = 8
const OUTLIER: Minutes = 10

/** How long an aircraft needs at the gate when its departure is waiting for it. */
export class TurnTime {
  private readonly effects: Effects<Case>

  constructor(prior: TurnTimePrior) {
    this.effects = Effects.of<Case, keyof typeof EFFECTS>(EFFECTS, prior)
  }

  /** The inbound delay that the turn can absorb. Infinite where no inbound is known. */
  slack({ groundTime, at }: Turnaround, traits: Traits): Minutes {
    if (groundTime === null) return Infinity
    return (
      groundTime - traits.minimumTurn - this.effects.estimate(this.effects.bearingOn({ traits, groundTime }), at).mean
    )
  }

  see({ groundTime, inherited, least, most, at }: SeenTurn, traits: Traits): void {
    // Only a turn that began too late for the schedule shows how quick it can be.
    if (groundTime === null || least !== most || groundTime - inherited >= traits.minimumTurn) return
    const estimate = this.effects.estimate(this.effects.bearingOn({ traits, groundTime }), at)
    const error = groundTime - inherited + least - traits.minimumTurn - estimate.mean
    const variance = estimate.variance + SCATTER ** 2
    this.effects.correct(estimate, Math.min(Math.max(error, -OUTLIER), OUTLIER) / variance, 1 / variance)
  }
}
