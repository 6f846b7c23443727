import type { Draws, Sampler } from '@main/forecast/forecaster'
import { arrivalDelay, departureDelay } from '@shared/model/delay'
import type { KnownFlight } from '@shared/model/known'
import { draw, streamKey, uniformInteger } from '@shared/model/random'
import type { Minutes } from '@shared/model/time'
import { ALREADY_LEFT, type Action } from '@shared/model/window'
import type { Outlook } from './outlook'
import { airToEstimate, isReportedOn, reportedTurn } from './reported-delay'

/** How far off a reported estimate is taken to be. */
const ESTIMATE_ERROR: Minutes = 4

export interface FlightScenarios {
  ground: Minutes[]
  floor: Minutes[]
  air: Minutes[]
  /** The arrival delay under the action that it is pinned to, for the next leg to inherit. */
  arrival: Minutes[]
}

/** Lays what is known and reported over the forecast's draws. */
export class ScenarioMaker {
  constructor(
    private readonly outlook: Outlook,
    private readonly sampler: Sampler,
    private readonly draws: Draws
  ) {}

  of(flight: KnownFlight, action: Action, inherited: readonly Minutes[] = this.always(0)): FlightScenarios {
    const { ground, floor } = this.turn(flight, action, inherited)
    const departure = ground.map((own, s) => departureDelay(inherited[s], own, flight.buffer, action.minutes, floor[s]))
    const airMinutes = action.airMinutes ?? 0
    const air = this.air(flight, airMinutes, departure)
    return { ground, floor, air, arrival: departure.map((delay, s) => arrivalDelay(delay, air[s], airMinutes)) }
  }

  private always(value: Minutes): Minutes[] {
    return new Array<Minutes>(this.draws.scenarios).fill(value)
  }

  private errors(flight: KnownFlight, part: string, low: Minutes): Minutes[] {
    const key = streamKey(this.draws.seed, this.draws.purpose, flight.id, part)
    return this.always(0).map((_, s) => uniformInteger(draw(key, s), low, ESTIMATE_ERROR))
  }

  private turn(
    flight: KnownFlight,
    action: Action,
    inherited: readonly Minutes[]
  ): Pick<FlightScenarios, 'ground' | 'floor'> {
    const { situation, known } = this.outlook
    if (flight.actualOut !== null)
      return { ground: this.always(ALREADY_LEFT), floor: this.always(flight.actualOut - flight.scheduledOut) }

    const estimated = situation.estimates.get(flight.id)?.out !== undefined
    const { ground, floor } = estimated
      ? { ground: this.errors(flight, 'estimatedOut', 0), floor: this.always(0) }
      : this.sampler.turn(flight, inherited)
    const waited = known.clock - flight.scheduledOut
    if (waited > 0) floor.forEach((own, s) => (floor[s] = Math.max(own, waited)))
    if (isReportedOn(flight, situation))
      inherited.forEach((late, s) => {
        const turn = reportedTurn(flight, situation, late, action.minutes, { ground: ground[s], floor: floor[s] })
        ground[s] = turn.ground
        floor[s] = turn.floor
      })
    return { ground, floor }
  }

  private air(flight: KnownFlight, airMinutes: Minutes, departure: Minutes[]): Minutes[] {
    const { situation, known } = this.outlook
    const airUntil = (arrival: number): Minutes => arrival - flight.scheduledIn - departure[0] - airMinutes
    if (flight.actualIn !== null) return this.always(airUntil(flight.actualIn))

    const estimate = situation.estimates.get(flight.id)?.in
    const air =
      estimate === undefined
        ? this.sampler.air(flight, departure)
        : this.errors(flight, 'estimatedIn', -ESTIMATE_ERROR).map(
            (error, s) => airToEstimate(flight, estimate + error, departure[s]) - airMinutes
          )
    if (flight.actualOut === null) return air
    const soonest = airUntil(known.clock)
    return air.map((own) => Math.max(own, soonest))
  }
}
