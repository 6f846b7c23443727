import { flightName, type FlightId, type ScheduledFlight } from '@shared/model/flight'
import { InputError } from '@shared/model/input-error'
import type { KnownFlight } from '@shared/model/known'
import type { Report, ReportOf } from '@shared/model/report'
import { resourcesOf } from '@shared/model/settings'
import { MINUTES_PER_DAY, utcClock, type Instant, type Minutes } from '@shared/model/time'
import { stopsAt } from './aircraft-changes'
import { ferryBlocks } from './ferries'
import type { Operation } from './operation'
import type { Outlook } from './outlook'
import type { GateTimes } from './reported'
import { homeOf, placeAfter } from './whereabouts'

/** Clocks at stations differ a little from ours, and gate times worked out from wheels times lie ahead by the taxi. */
const CLOCK_SLACK: Minutes = 15
const EARLIEST_OUT: Minutes = 180
const LATEST: Minutes = 2 * MINUTES_PER_DAY

const ID_FORM = '. A flight is named with its date and origin, as in WN1207/2015-01-02/MDW'

type Times = ReportOf<'estimate' | 'actual'>

function timesIn(report: Times): Instant[] {
  return [report.out, report.in].filter((time) => time !== undefined)
}

function scheduleFault(flight: ScheduledFlight, report: Times): string | null {
  if (timesIn(report).length === 0) return 'the report gives no time'
  const stray = timesIn(report).find((t) => t < flight.scheduledOut - EARLIEST_OUT || t > flight.scheduledIn + LATEST)
  return stray === undefined ? null : `${utcClock(stray)} on that date is too far from its schedule`
}

/** What is wrong with a report whenever it is made: a name that the operation does not know, or a senseless period. */
export function formFault(operation: Operation, report: Report): string | null {
  if ('flight' in report) {
    const flight = operation.planned.get(report.flight)
    const timed = report.kind === 'estimate' || report.kind === 'actual'
    const stray =
      report.kind === 'transfers' &&
      report.onward.find(({ to }) => operation.planned.get(to)?.origin !== flight?.destination)
    if (flight && stray) return `${flightName(report.flight)}: ${stray.to} is no flight from ${flight.destination}.`
    const fault = flight
      ? timed && scheduleFault(flight, report)
      : `there is no such flight${report.flight.includes('/') ? '' : ID_FORM}`
    return fault ? `${flightName(report.flight)}: ${fault}.` : null
  }
  if (report.kind === 'lift' && report.only?.kind === 'outage') return null
  if (report.kind === 'ferry') {
    if (report.after !== undefined && !operation.planned.has(report.after))
      return `${flightName(report.after)}: there is no such flight.`
    if (report.origin === report.destination) return 'A ferry must go to another airport.'
    return Object.hasOwn(operation.stations, report.destination)
      ? null
      : `No flight of this day uses ${report.destination}.`
  }
  const codes = report.kind === 'teams' ? [report.airport] : 'airports' in report ? report.airports : []
  const unknown = codes.filter((code) => !Object.hasOwn(operation.stations, code))
  if (unknown.length > 0) return `No flight of this day uses ${unknown.join(', ')}.`
  if (report.kind === 'teams' && !resourcesOf(operation.settings).includes(report.resource))
    return `No action uses a ${report.resource} team.`
  return 'until' in report && report.until <= report.from ? 'The period must end after it begins.' : null
}

/** `happened` are the flight's times that are settled by the clock. */
export function timesFault(report: Times, happened: GateTimes, clock: Instant, live: boolean): string | null {
  if (report.in !== undefined && report.in <= (report.out ?? happened.out ?? -Infinity))
    return 'it would arrive before it leaves'
  if (report.kind === 'actual') {
    const ahead = timesIn(report).find((time) => time > clock + CLOCK_SLACK)
    return ahead === undefined
      ? null
      : `${utcClock(ahead)} is after the clock (${utcClock(clock)}), so it can only be an estimate`
  }
  if (happened.in !== undefined) return `it arrived at ${utcClock(happened.in)}`
  if (report.out !== undefined && happened.out !== undefined) return `it left at ${utcClock(happened.out)}`
  const past = live ? undefined : timesIn(report).find((time) => time < clock)
  return past === undefined ? null : `${utcClock(past)} has passed, so it cannot be an estimate`
}

/** A flight that nobody has reported on only seems to have left, until someone says that it has. */
function settledTimes({ actualOut, actualIn, presumedOut, presumedIn }: KnownFlight): GateTimes {
  return { out: (!presumedOut && actualOut) || undefined, in: (!presumedIn && actualIn) || undefined }
}

export function hasSurelyLeft(flight: KnownFlight): boolean {
  const { out, in: arrival } = settledTimes(flight)
  return (out ?? arrival) !== undefined || flight.phase === 'diverted'
}

export function isKnownTail({ operation, reported }: Outlook, tail: string): boolean {
  return operation.fleet.has(tail) || reported.flights.some(({ aircraft }) => aircraft === tail)
}

/** Why the aircraft cannot set out on the ferry, if it cannot. */
export function ferryFault(outlook: Outlook, { tail, after, origin }: ReportOf<'ferry'>): string | null {
  if (!isKnownTail(outlook, tail)) return `${tail} flies nothing today and is in no aircraft table`
  const rotation = outlook.flights.filter(({ aircraft }) => aircraft === tail)
  const at = rotation.findIndex(({ id, phase }) => id === after && phase !== 'cancelled' && phase !== 'uncovered')
  if (after !== undefined && at < 0) return `${tail} does not fly ${flightName(after)}`
  const gone = rotation.slice(at + 1).findLast(hasSurelyLeft)
  if (gone) return `${tail} has since left on ${flightName(gone.id)}`
  const place = at < 0 ? (homeOf(outlook, tail) ?? origin) : placeAfter(outlook, rotation[at])
  return place === origin ? null : `${tail} will be at ${place} then, not ${origin}`
}

function ferryTimesFault({ operation, clock }: Outlook, ferry: ReportOf<'ferry'>, live: boolean): string | null {
  const { origin, destination, out, block } = ferry
  if (!live && out < clock) return `${utcClock(out)} has passed, so a ferry cannot leave then`
  const usual = ferryBlocks(operation)(origin, destination) ?? 0
  return 2 * block < usual ? `${origin} to ${destination} takes about ${usual} min, not ${block}` : null
}

/** The leg that the aircraft gives up to take the flight: at its last stop there that is in time, or else its next. */
export function exchangeFor(
  outlook: Outlook,
  flight: KnownFlight,
  tail: string,
  /** The tail is a fact, which outweighs legs that are only presumed to have left. */
  sighted = false
): { instead: FlightId | null } | string {
  const rotation = outlook.flights.filter(({ aircraft }) => aircraft === tail)
  const flown = (leg: KnownFlight): boolean => leg.phase !== 'cancelled' && leg.phase !== 'uncovered'
  const inboundAt = (stop: number): KnownFlight | undefined => rotation.slice(0, stop).findLast(flown)
  const lastIn = inboundAt(rotation.length)
  const ends = !lastIn || placeAfter(outlook, lastIn) === flight.origin
  const stops = [
    ...stopsAt(rotation, flight.origin).filter((stop) => stop < rotation.length),
    ...(ends ? [rotation.length] : [])
  ]
  const open = stops.filter((stop) => !rotation[stop]?.noAircraft && !rotation.slice(stop).some(hasSurelyLeft))
  const diverted = rotation.findLastIndex(
    (leg) => leg.destination !== flight.origin && placeAfter(outlook, leg) === flight.origin
  )
  if (diverted >= 0 && !rotation.slice(diverted + 1).some(hasSurelyLeft)) open.unshift(diverted + 1)
  const home = homeOf(outlook, tail) ?? flight.origin
  if (!lastIn && home !== flight.origin) open.length = 0

  const ahead = open.filter((stop) => rotation.slice(stop).every(({ actualOut }) => actualOut === null))
  const choices = ahead.length > 0 && !sighted ? ahead : open
  const inTime = choices.findLast((stop) => (inboundAt(stop)?.estimatedIn ?? -Infinity) <= flight.estimatedOut)
  const stop = inTime ?? choices.at(0)
  if (stop !== undefined) return { instead: rotation.at(stop)?.id ?? null }
  const before = rotation.findLast(
    (leg) => flown(leg) && (hasSurelyLeft(leg) || leg.estimatedOut <= flight.estimatedOut)
  )
  return `${tail} will be at ${before ? placeAfter(outlook, before) : home} then, not ${flight.origin}`
}

function checkedOnFlight(
  outlook: Outlook,
  report: Extract<Report, { flight: string }>,
  live: boolean
): Report | string {
  const flight = outlook.byId.get(report.flight)
  if (!flight) return 'there is no such flight'
  const timed = report.kind === 'estimate' || report.kind === 'actual'
  if (report.kind === 'transfers') return report
  if (report.kind === 'reinstatement') {
    if (outlook.reported.cancelled.has(flight.id) || flight.divertedTo) return report
    if (flight.phase !== 'cancelled' || flight.noAircraft) return 'it is not cancelled'
    return live ? report : 'the record has it cancelled'
  }
  // Where reports are all there is, a leg is only presumed to have been cancelled for want of an aircraft.
  if (flight.phase === 'cancelled' && !(live && flight.noAircraft)) return 'it is cancelled'
  if (
    flight.phase === 'diverted' &&
    !(flight.divertedTo && (timed || report.kind === 'diversion' || report.kind === 'return'))
  )
    return 'it is diverted'
  if (timed) return timesFault(report, settledTimes(flight), outlook.clock, live) ?? report
  if (report.kind === 'diversion' || report.kind === 'return') {
    const arrived = flight.divertedTo === flight.origin ? undefined : settledTimes(flight).in
    if (arrived !== undefined) return `it arrived at ${utcClock(arrived)}`
    if (report.kind === 'return') return report
    if (report.to === flight.destination) return `${report.to} is its destination`
    return flight.actualOut === null ? 'it has not left' : report
  }
  if (hasSurelyLeft(flight)) return 'it has left'
  if (report.kind !== 'aircraftChange') return report

  if (flight.aircraft === report.tail) return `${report.tail} is already its aircraft`
  if (!report.spare && !isKnownTail(outlook, report.tail))
    return `${report.tail} flies nothing today and is in no aircraft table. Check the tail, or say that it is a spare`
  const exchange = exchangeFor(outlook, flight, report.tail)
  return typeof exchange === 'string' ? exchange : { ...report, ...exchange }
}

/** Only a flight that is presumed to have gone can be reported on so late. */
function isBackdated(
  report: Report,
  flight?: KnownFlight
): report is ReportOf<'cancellation' | 'aircraftChange' | 'diversion'> {
  if (report.kind === 'diversion') return flight?.actualIn != null
  return (report.kind === 'cancellation' || report.kind === 'aircraftChange') && flight?.actualOut != null
}

/** The report as it goes into the log, or an error that says why it cannot. */
export function checkedReport(outlook: Outlook, report: Report, live: boolean): Report {
  const { operation, reported, clock } = outlook
  const fault = formFault(operation, report)
  if (fault) throw new InputError(fault)
  if ('flight' in report) {
    const checked = checkedOnFlight(outlook, report, live)
    if (typeof checked === 'string') throw new InputError(`${flightName(report.flight)}: ${checked}.`)
    return isBackdated(checked, outlook.byId.get(report.flight)) ? { ...checked, backdated: true } : checked
  }
  const grounded = report.kind === 'ferry' && (ferryFault(outlook, report) ?? ferryTimesFault(outlook, report, live))
  if (grounded) throw new InputError(`${grounded}.`)
  if (report.kind === 'outage' && !isKnownTail(outlook, report.tail))
    throw new InputError(`${report.tail} flies nothing today and is in no aircraft table.`)
  const places = report.kind === 'outage' ? [report.tail] : 'airports' in report ? report.airports : []
  const inForce = places.some((place) => reported.restrictions.get(place)?.some(({ until }) => until > clock))
  if (report.kind === 'lift' && !inForce) throw new InputError(`There is nothing to lift at ${places.join(', ')}.`)
  if ('until' in report && report.until <= clock && !live && !inForce)
    throw new InputError(`The period is over: the clock is at ${utcClock(clock)}.`)
  return report
}
