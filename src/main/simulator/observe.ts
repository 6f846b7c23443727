import type { Movement } from '@main/operation/movement'
import { isAsPlanned } from '@main/operation/operation'
import { outlookOf, type Outlook, type Sighting } from '@main/operation/outlook'
import type { Decision } from '@shared/model/known'
import type { Instant } from '@shared/model/time'
import { simulate, type Outcome, type TrueDay } from './simulate'
import type { Fate } from './truth'

const UNSEEN: Sighting = {
  lost: null,
  actualOut: null,
  actualIn: null,
  leftEarly: undefined,
  taxiOut: undefined,
  presumedOut: false,
  presumedIn: false,
  lapse: null,
  inboundUnknown: false
}

/** The only place where truth becomes knowledge: the events before the clock, and what was reported by then. */
function see(movement: Movement, fate: Fate, { day, reported }: Outcome, clock: Instant): Sighting {
  const { leg, status, lostByReport } = movement
  const due = leg.scheduledOut <= clock
  if (status === 'cancelled' || status === 'uncovered') {
    // A record does not say when a flight was cancelled. In a timetable, it already is.
    const lost = !lostByReport && (due || day.live) ? 'cancelled' : null
    return { ...UNSEEN, lost, lapse: lost || lostByReport ? movement.lapse : null }
  }

  const actual = reported.actuals.get(leg.id)
  const landed = movement.in < clock || actual?.in !== undefined
  const left = movement.out < clock || actual !== undefined || landed || lostByReport
  const arrived = landed && (status !== 'diverted' || lostByReport)
  // A record does not say when a flight was diverted. That shows once it should have been in.
  const lost = status === 'diverted' && movement.out + leg.scheduledIn - leg.scheduledOut <= clock ? status : null
  const early = actual?.out === undefined ? fate.early : leg.scheduledOut - actual.out
  const leftEarly = left && movement.out === leg.scheduledOut ? early : undefined
  const airborne = left && movement.out - (leftEarly ?? 0) + (fate.taxiOut ?? Infinity) < clock
  return {
    lost,
    actualOut: left ? movement.out : null,
    actualIn: arrived ? movement.in : null,
    leftEarly,
    taxiOut: airborne ? fate.taxiOut : undefined,
    presumedOut: left && fate.presumedOut === true && actual?.out === undefined,
    presumedIn: arrived && fate.air === null && actual?.in === undefined,
    lapse: (movement.lapse === 'notFlown' ? lost || lostByReport : left) ? movement.lapse : null,
    inboundUnknown: fate.swappedIn === true && !due && isAsPlanned(day.operation, leg)
  }
}

/** What is known at the clock of a day on which these decisions were made. */
export function observe(day: TrueDay, all: readonly Decision[], clock: Instant): Outlook {
  const reports = day.reports.filter(({ at }) => at <= clock)
  const decisions = all.filter(({ decidedAt }) => decidedAt <= clock)
  const outcome = simulate({ ...day, reports }, decisions)
  const { movements, fates } = outcome
  // The rotations are followed afresh from there: the simulator's own would give away cancellations to come.
  return outlookOf(outcome.day.operation, {
    clock,
    reports,
    decisions,
    sightingOf: (_, place) => see(movements[place], fates[place], outcome, clock)
  })
}
