import { isDeepStrictEqual } from 'node:util'
import { slotOf, type Movement } from '@main/operation/movement'
import { isAsPlanned, withReportedTransfers, type Operation } from '@main/operation/operation'
import { Play, type Claim, type Conditions } from '@main/operation/play'
import { reportedOf, teamsAt, type Reported } from '@main/operation/reported'
import { route } from '@main/operation/routing'
import type { Decision } from '@shared/model/known'
import type { TimedReport } from '@shared/model/report'
import { TeamLedger } from '@shared/model/teams'
import type { Fate, Truth } from './truth'

/** An operation that can be played: what is planned, what will happen, and what is reported on the way. */
export interface TrueDay extends Pick<Conditions, 'delivery'> {
  operation: Operation
  truth: Truth
  reports: readonly TimedReport[]
  /** Reports are all that tells of it, so they may correct its past. */
  live: boolean
}

export interface Outcome {
  day: TrueDay
  reported: Reported
  /** Every leg after the one that it follows. */
  movements: Movement[]
  /** In the same order. */
  fates: readonly Fate[]
}

/** Turns take teams in the order in which they really run. */
function teamClaims(operation: Operation, reported: Reported): Claim {
  const teams = new TeamLedger()
  return ({ leg, status, action, decidedAt, out }, without) => {
    if (status === 'cancelled' || status === 'uncovered' || status === 'diverted') return 'notFlown'
    if (out < decidedAt + operation.settings.planning.lead || without.out < decidedAt) return 'tooLate'
    if (action.resource === undefined) return null
    const booking = { flight: leg.id, airport: leg.origin, resource: action.resource, slot: slotOf(leg, out) }
    const called = Math.max(booking.slot[0], decidedAt)
    return teams.take(booking, teamsAt(operation, reported, leg.origin, action.resource, called)) ? null : 'noTeam'
  }
}

/** A day with all worked out that no decision changes. */
interface Prepared extends Pick<Outcome, 'reported' | 'fates'> {
  operation: Operation
  play: Play
}

function prepare(day: TrueDay): Prepared {
  const operation = withReportedTransfers(day.operation, day.reports)
  const reported = reportedOf(operation, day.reports, day.live)
  const fates = reported.flights.map(({ id }) => day.truth(id))
  const legs = route(operation, reported, {
    statusOf: (flight, place) =>
      reported.actuals.has(flight)
        ? 'flown'
        : day.live && reported.reinstated.has(flight)
          ? 'scheduled'
          : fates[place].status,
    hasLeft: (flight) => reported.actuals.has(flight)
  })
  const courses = legs.map(({ leg }, place) => {
    const [{ ground, floor, air, unchained }, actual] = [fates[place], reported.actuals.get(leg.id)]
    if (unchained && isAsPlanned(operation, leg)) Object.assign(leg, { previous: null, buffer: 0 })
    return { ground, floor, air, out: actual?.out, in: actual?.in, earliestIn: undefined }
  })
  return { operation, reported, fates, play: new Play({ operation, reported, legs, courses, delivery: day.delivery }) }
}

const lastPlayed = new WeakMap<Truth, { day: TrueDay; prepared: Prepared }>()

/** A day is mostly played again with other decisions and the same reports. */
function preparedFor(day: TrueDay): Prepared {
  const { operation, truth, delivery, live, reports } = day
  const last = lastPlayed.get(truth)
  const same = last?.day.operation === operation && last.day.delivery === delivery && last.day.live === live
  if (same && isDeepStrictEqual(last.day.reports, reports)) return last.prepared
  const prepared = prepare(day)
  lastPlayed.set(truth, { day: { operation, truth, delivery, live, reports: [...reports] }, prepared })
  return prepared
}

/**
 * Plays the whole operation. A decision changes nothing before the moment it was made, so playing again with more
 * decisions leaves the past as it was.
 */
export function simulate(day: TrueDay, decisions: readonly Decision[]): Outcome {
  const { operation, reported, fates, play } = preparedFor(day)
  const movements = play.under(play.byPlace(decisions), teamClaims(operation, reported))
  return { day: { ...day, operation }, reported, movements, fates }
}
