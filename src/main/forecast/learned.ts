import type { Airport } from '@shared/model/day'
import type { Leg } from '@shared/model/known'
import { draw, streamKey } from '@shared/model/random'
import type { Reading } from '@shared/model/settings'
import type { Instant, Minutes } from '@shared/model/time'
import { AirModel, type AirPrior } from './air-model'
import { Atlas } from './atlas'
import { cancellationChances } from './cancellations'
import { trustingEstimates } from './estimates'
import type { Draws, Experience, Forecaster, Sampler, SeenTrip, SeenTurn, Trip, Turnaround } from './forecaster'
import { Lessons } from './lessons'
import PRIOR from './prior.json'
import { RecordReader } from './reading'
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
  reader: RecordReader
  turn: TurnModel
  air: AirModel
  aloft: AirModel
}

export function hasTakenOff({ taxiOut }: Trip): boolean {
  return taxiOut !== null
}

function latenessOf({ leg, groundTime }: Turnaround, inherited: Minutes): Minutes | null {
  return groundTime === null ? null : inherited - leg.buffer
}

function learn(history: History, end: Instant, prior: Prior, reading: Reading): Models {
  const { legs, airports, experience } = history.before(end)
  const atlas = new Atlas(legs, airports)
  const reader = new RecordReader(reading)
  for (const turn of experience.turns) reader.see(turn.least, latenessOf(turn, turn.inherited))
  return {
    reader,
    turn: TurnModel.learn(atlas, prior.turn, experience.turns),
    air: AirModel.learn(atlas, prior.air, experience.trips),
    aloft: AirModel.learn(atlas, prior.aloft, experience.trips.filter(hasTakenOff))
  }
}

const turnsAgree = (a: SeenTurn, b: SeenTurn): boolean =>
  a.groundTime === b.groundTime &&
  a.leg.buffer === b.leg.buffer &&
  a.inherited === b.inherited &&
  a.least === b.least &&
  a.most === b.most

const tripsAgree = (a: SeenTrip, b: SeenTrip): boolean =>
  a.early === b.early && a.taxiOut === b.taxiOut && a.departure === b.departure && a.air === b.air

type WithToday = (today: Experience, clock: Instant) => Models

function learningOn(models: Models): WithToday {
  const turn = new Lessons(models.turn, turnsAgree)
  const [air, aloft] = [models.air, models.aloft].map((model) => new Lessons(model, tripsAgree))
  let last: Models | undefined
  return ({ turns, trips, weight }, clock) => {
    const now = {
      turn: turn.learn(turns, weight, clock),
      air: air.learn(trips, weight, clock),
      aloft: aloft.learn(trips.filter(hasTakenOff), weight, clock)
    }
    if (last?.turn === now.turn && last.air === now.air && last.aloft === now.aloft) return last
    const reader = models.reader.branch()
    for (const seen of turns) if (seen.least === seen.most) reader.see(seen.least, latenessOf(seen, seen.inherited))
    return (last = { reader, ...now })
  }
}

function samplerOf({ reader, turn, air, aloft }: Models, draws: Draws, [turnStrata, airStrata]: Strata[]): Sampler {
  return {
    turn(turnaround, inherited, least) {
      const key = streamKey(draws.seed, draws.purpose, turnaround.leg.id, 'unshown')
      const delays = turn.sample(turnaround, inherited, least, turnStrata)
      const ground = new Array<Minutes>(delays.length)
      const floor = new Array<Minutes>(delays.length)
      for (let s = 0; s < delays.length; s++) {
        const split = reader.split(delays[s], latenessOf(turnaround, inherited[s]), draw(key, s))
        ground[s] = split.ground
        floor[s] = split.floor
      }
      return { ground, floor }
    },
    air: (trip, departure, least) => (hasTakenOff(trip) ? aloft : air).sample(trip, departure, least, airStrata)
  }
}

/** Draws days like those that the record shows, read as a record is. It learns when it is first asked. */
export function learnedForecaster(history: History, reading: Reading, prior: Prior = PRIOR): Forecaster {
  let learned: { end: Instant; withToday: WithToday } | undefined
  const drawn = new Map<string, { strata: Strata[]; models: Models; sampler: Sampler }>()
  // One moment is drawn from twice, to plan and to price.
  const today = new WeakMap<object, Models>()
  return {
    label: { kind: history.days > 0 ? 'history' : 'prior', days: history.days },
    scenarios: SCENARIOS,
    cancellations: cancellationChances,
    at(clock, since, draws) {
      const end = Math.min(clock, history.end)
      if (learned?.end !== end) learned = { end, withToday: learningOn(learn(history, end, prior, reading)) }
      const models = today.get(since) ?? learned.withToday(since(end), clock)
      today.set(since, models)
      const key = `${draws.seed} ${draws.purpose} ${draws.scenarios}`
      const last = drawn.get(key)
      if (last?.models === models) return last.sampler
      const strata = last?.strata ?? [new Strata(draws, 'ground'), new Strata(draws, 'air')]
      const sampler = trustingEstimates(samplerOf(models, draws, strata), draws)
      drawn.set(key, { strata, models, sampler })
      return sampler
    }
  }
}
