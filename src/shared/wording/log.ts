import { flightName } from '../model/flight'
import type { FlightOutcome } from '../model/flight-outcome'
import { isOperating, type Lapse } from '../model/known'
import type { Report } from '../model/report'
import type { DecisionBody } from '../model/shift'
import { datedClock, MINUTES_PER_DAY, utcClock, type Instant } from '../model/time'
import { actionLabel, counted } from './figures'

export const LAPSE_CAUSES: Record<Lapse, string> = {
  noTeam: 'no team was free',
  tooLate: 'the flight left within the lead time',
  notFlown: 'the flight was cancelled or diverted'
}

const STOPS = { departures: 'Ground stop at', inbound: 'Stop on flights to', both: 'Stop on flights to and from' }

const LIFTED = { groundStop: 'Stop', rate: 'Rate', slowDown: 'Slow-down', all: 'Restrictions' }

type Clock = (instant: Instant) => string

function gateTimes(report: { out?: Instant; in?: Instant }, clock: Clock): string {
  const times = [
    report.out === undefined ? [] : `out ${clock(report.out)}`,
    report.in === undefined ? [] : `in ${clock(report.in)}`
  ]
  return times.flat().join(', ')
}

function places(airports: string[]): string {
  return airports.length > 8
    ? `${airports.slice(0, 6).join(', ')} and ${airports.length - 6} more`
    : airports.join(', ')
}

/** Clocks alone would mislead over more than half a day. */
function period({ from, until }: { from: Instant; until: Instant }, usual: Clock): string {
  const clock = until - from > MINUTES_PER_DAY / 2 ? datedClock : usual
  return `from ${clock(from)} to ${clock(until)}`
}

function area({ airports, from, until }: { airports: string[]; from: Instant; until: Instant }, clock: Clock): string {
  return `${places(airports)} ${period({ from, until }, clock)}`
}

export function describeReport(report: Report, clock: Clock = utcClock): string {
  switch (report.kind) {
    case 'estimate':
      return `${flightName(report.flight)} is estimated ${gateTimes(report, clock)}`
    case 'actual':
      return `${flightName(report.flight)} was ${gateTimes(report, clock)}`
    case 'nextInformation':
      return `${flightName(report.flight)} is delayed with no estimate; news is due at ${clock(report.due)}`
    case 'cancellation':
      return `${flightName(report.flight)} is cancelled`
    case 'aircraftChange':
      return `${flightName(report.flight)} changes to ${report.tail}`
    case 'diversion':
      return `${flightName(report.flight)} is diverted to ${report.to}`
    case 'return':
      return `${flightName(report.flight)} has returned to its origin; news is due at ${clock(report.due)}`
    case 'reinstatement':
      return `${flightName(report.flight)} flies to its destination after all`
    case 'transfers': {
      const onward = report.onward.map(({ to, passengers }) => `${passengers} for ${flightName(to)}`)
      return `${flightName(report.flight)} has ${onward.length > 0 ? `transfers: ${onward.join(', ')}` : 'no transfers'}`
    }
    case 'ferry':
      return `${report.tail} flies empty from ${report.origin} to ${report.destination} at ${clock(report.out)}`
    case 'outage':
      return `${report.tail} is out of service ${period(report, clock)}`
    case 'groundStop':
      return `${STOPS[report.on ?? 'departures']} ${area(report, clock)}`
    case 'rate':
      return `At most ${counted(report.perHour, report.on.slice(0, -1))} an hour at ${area(report, clock)}`
    case 'lift':
      return report.only?.kind === 'outage'
        ? `${places(report.airports)} is back in service`
        : `${LIFTED[report.only?.kind ?? 'all']} lifted at ${places(report.airports)}`
    case 'slowDown':
      return `Turns take ${report.minutes} min longer at ${area(report, clock)}`
    case 'teams':
      return `${report.airport} has ${counted(report.count, `${report.resource} team`)}`
    case 'priority':
      return `${flightName(report.flight)}'s delay weighs ${report.weight}×${report.neverHold ? ', never to be held' : ''}`
  }
}

export function describeDecision({ verdict, action, recommended }: DecisionBody): string {
  const [taken, advised] = [actionLabel(action), actionLabel(recommended?.action ?? action)]
  const words = {
    accepted: `Accepted ${taken}`,
    rejected: `Rejected ${advised}`,
    overridden: recommended ? `Overrode ${advised} with ${taken}` : `Ordered ${taken}`,
    expired: `${advised} expired`,
    policy: `The policy ordered ${taken}`,
    withdrawn: `Withdrew ${advised}`,
    kept: `Kept ${taken}`
  }
  return words[verdict]
}

function lateness(minutes: number): string {
  return minutes > 0 ? `${minutes} min late` : minutes < 0 ? `${-minutes} min early` : 'on time'
}

/** What has become of a flight, and of its action, as far as is known. */
export function describeOutcome(flight: Omit<FlightOutcome, 'presumedOut' | 'presumedIn'>): string {
  const parts = [
    flight.lapse && `lapsed: ${LAPSE_CAUSES[flight.lapse]}`,
    flight.actualOut !== null &&
      `left ${utcClock(flight.actualOut)}, ${lateness(flight.actualOut - flight.scheduledOut)}`,
    flight.actualIn !== null && `arrived ${lateness(flight.actualIn - flight.scheduledIn)}`,
    !flight.lapse && !isOperating(flight) && flight.phase
  ]
  return parts.filter(Boolean).join('; ') || 'not yet left'
}
