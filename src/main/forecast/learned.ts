import type { Airport } from '@shared/model/day'
import { splitDelay } from '@shared/model/delay'
import type { Leg } from '@shared/model/known'
import type { Instant, Minutes } from '@shared/model/time'
import { AirModel, type AirPrior } from './air-model'
import { Atlas } from './atlas'
import type { Draws, Experience, Forecaster, Sampler, Trip } from './forecaster'
import PRIOR from './prior.json'
import { Strata } from './strata'
import { TurnModel, type TurnPrior } from './turn-model'

const SCENARIOS = 60

export interface Prior {
  /** From the gate, where the taxi out is still to come and counts for nothing. */
  air: AirPrior
  /** From take-off, when about half of an arrival's scatter is behind it. */
  aloft: AirPrior
  turn: TurnPrior
}

/** The carrier's earlier days. With none, the forecast is the built-in prior and what today shows. */
export interface History {
  days: number
  /** Where history hands over to today. */
  end: Instant
  /** The schedules, today's last, and what had happened by an instant. */
  before(instant: Instant): { legs: Leg[]; airports: Record<string, Airport>; experience: Experience }
}

interface Models {
  turn: TurnModel
  air: AirModel
  aloft: AirModel
}

export function hasTakenOff({ taxiOut }: Trip): boolean {
  return taxiOut !== null
}

function learn(history: History, end: Instant, prior: Prior): Models {
  const { legs, airports, experience } = history.before(end)
  const atlas = new Atlas(legs, airports)
  return {
    turn: TurnModel.learn(atlas, prior.turn, experience.turns),
    air: AirModel.learn(atlas, prior.air, experience.trips),
    aloft: AirModel.learn(atlas, prior.aloft, experience.trips.filter(hasTakenOff))
  }
}

function samplerOf(models: Models, today: Experience, draws: Draws): Sampler {
  const turn = models.turn.branch()
  const air = models.air.branch()
  const aloft = models.aloft.branch()
  for (const seen of today.turns) turn.see(seen, today.weight)
  for (const seen of today.trips) air.see(seen, today.weight)
  for (const seen of today.trips.filter(hasTakenOff)) aloft.see(seen, today.weight)
  const turnStrata = new Strata(draws, 'ground')
  const airStrata = new Strata(draws, 'air')
  return {
    turn(turnaround, inherited, least) {
      const ground: Minutes[] = []
      const floor: Minutes[] = []
      turn.sample(turnaround, inherited, least, turnStrata).forEach((delay, s) => {
        const split = splitDelay(delay, inherited[s] - turnaround.leg.buffer)
        ground.push(split.ground)
        floor.push(split.floor)
      })
      return { ground, floor }
    },
    air: (trip, departure, least) => (hasTakenOff(trip) ? aloft : air).sample(trip, departure, least, airStrata)
  }
}

/** Draws days like those that the record shows, split as a record is. It learns when it is first asked. */
export function learnedForecaster(history: History, prior: Prior = PRIOR): Forecaster {
  let learned: { end: Instant; models: Models } | undefined
  return {
    label: { kind: history.days > 0 ? 'history' : 'prior', days: history.days },
    scenarios: SCENARIOS,
    at(clock, since, draws) {
      const end = Math.min(clock, history.end)
      if (learned?.end !== end) learned = { end, models: learn(history, end, prior) }
      return samplerOf(learned.models, since(end), draws)
    }
  }
}
