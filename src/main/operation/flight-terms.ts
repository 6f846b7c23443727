import { passesLimit } from '@shared/model/cost'
import { arrivalDelay, departureDelay } from '@shared/model/delay'
import type { Priority } from '@shared/views/desk'
import { flightName, type ScheduledFlight } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import type { Instant, Minutes } from '@shared/model/time'
import {
  NOOP,
  WINDOW_FORMAT,
  type Action,
  type RecoveryWindow,
  type WindowAirport,
  type WindowFlight
} from '@shared/model/window'
import { LIMIT_NAMES } from '@shared/wording/figures'
import { typeSettingsOf } from './fleet'
import type { Operation } from './operation'
import { expectedOf, restOfRotation, type Outlook } from './outlook'
import { teamsAt, type Reported } from './reported'

const USUAL: Priority = { weight: 1, neverHold: false }

export function priorityOf(operation: Operation, reported: Reported, flight: ScheduledFlight): Priority {
  const own = reported.priorities.get(flight.id) ?? operation.rules.get(flight.id)
  return own ? { weight: own.weight ?? USUAL.weight, neverHold: own.neverHold ?? USUAL.neverHold } : USUAL
}

/** Why the airline's standing rules bar an action from a flight, if they do. */
function standingBar(operation: Operation, reported: Reported, flight: ScheduledFlight, action: Action): string | null {
  if (action.name === NOOP) return null
  if (typeSettingsOf(flight, operation.settings).allowedActions?.includes(action.name) === false)
    return `it is not allowed on the ${flight.aircraftType}`
  return action.minutes > 0 && priorityOf(operation, reported, flight).neverHold
    ? 'the flight is never to be held'
    : null
}

/** The crew limit, slot or curfew, on this leg or a later one, that the action alone would take an estimate past. */
function limitBar(outlook: Outlook, flight: KnownFlight, action: Action): string | null {
  const { operation } = outlook
  if (operation.limits.size === 0 || (action.minutes <= 0 && (action.airMinutes ?? 0) <= 0)) return null
  let [without, taken] = [expectedOf(outlook, flight).inherited, expectedOf(outlook, flight).inherited]
  for (const leg of restOfRotation(outlook, flight)) {
    const { ground, floor, closed, air, action: pinned } = expectedOf(outlook, leg)
    const fly = (inherited: Minutes, { minutes, airMinutes = 0 }: Action): [Minutes, Minutes] => {
      const departure = departureDelay(inherited, ground, leg.buffer, minutes, floor, closed)
      return [departure, arrivalDelay(departure, air, airMinutes)]
    }
    const before = fly(without, leg === flight ? operation.actions[0] : pinned)
    const after = fly(taken, leg === flight ? action : pinned)
    ;[without, taken] = [before[1], after[1]]
    for (const limit of operation.limits.get(leg.id) ?? []) {
      if (limit.rule === undefined || limit.rule === 'compensation') continue
      if (passesLimit(limit, ...after) && !passesLimit(limit, ...before))
        return `it would take ${flightName(leg.id)} past its ${LIMIT_NAMES[limit.rule]}`
    }
  }
  return null
}

/** Why a flight may not take an action now, teams apart. */
export function barOf(outlook: Outlook, flight: KnownFlight, action: Action): string | null {
  return standingBar(outlook.operation, outlook.reported, flight, action) ?? limitBar(outlook, flight, action)
}

type Bars = (action: Action) => string | null

export function barsOn(outlook: Outlook, flight: KnownFlight): Bars {
  return (action) => barOf(outlook, flight, action)
}

export const NO_BARS: Bars = () => null

type Terms = Pick<WindowFlight, 'delayCost' | 'allowed' | 'limits'>

/** A window flight's optional fields. With nothing but the paper's rules there are none. */
export function termsOf(operation: Operation, reported: Reported, flight: ScheduledFlight, barred?: Bars): Terms {
  const terms: Terms = {}
  const usual = operation.stations[flight.origin].delayCost
  const delayCost =
    priorityOf(operation, reported, flight).weight * (typeSettingsOf(flight, operation.settings).delayCost ?? usual)
  if (delayCost !== usual) terms.delayCost = delayCost
  const allowed = operation.actions.filter(
    (action, index) =>
      index > 0 && (barred ? barred(action) : standingBar(operation, reported, flight, action)) === null
  )
  if (allowed.length < operation.actions.length - 1) terms.allowed = allowed.map((action) => action.name)
  const limits = operation.limits.get(flight.id)
  if (limits) terms.limits = limits
  return terms
}

/** The stations as a window has them, with the teams that they have at that moment. */
export function windowAirports(operation: Operation, reported: Reported, at: number): Record<string, WindowAirport> {
  const entries = Object.entries(operation.stations).map(([code, { delayCost, actionCost, capacity }]) => {
    const teams = Object.keys(capacity).map(
      (resource) => [resource, teamsAt(operation, reported, code, resource, at)] as const
    )
    return [code, { delayCost, actionCost, capacity: Object.fromEntries(teams) }] as const
  })
  return Object.fromEntries(entries)
}

/** All that a window has besides its scenarios, flights and connections. */
export function windowTerms(
  operation: Operation,
  reported: Reported,
  at: Instant
): Omit<RecoveryWindow, 'scenarios' | 'flights' | 'connections'> {
  const { missedPassenger, delayCurve } = operation.settings.costs
  return {
    format: WINDOW_FORMAT,
    missedPassengerCost: missedPassenger,
    ...(delayCurve.length > 0 && { delayCurve }),
    actions: operation.actions,
    airports: windowAirports(operation, reported, at)
  }
}
