import { withAircraftChanges } from '@main/operation/aircraft-changes'
import { ByFlight } from '@main/operation/by-flight'
import type { Outlook } from '@main/operation/outlook'
import { checkedReport, exchangeFor, hasSurelyLeft } from '@main/operation/report-checks'
import { groupBy } from '@shared/group-by'
import type { FlightId } from '@shared/model/flight'
import { InputError } from '@shared/model/input-error'
import type { KnownFlight } from '@shared/model/known'
import type { Report, ReportOf } from '@shared/model/report'
import type { Instant } from '@shared/model/time'
import { AirportDirectory } from '../airports/directory'
import { tailKey } from '../flights/tails'
import type { MessageDesk } from './desk'
import { readMessages, type EarlierMessage, type MessageReading } from './read-messages'

/** What is known at the clock once these reports have been added. */
export type OutlookWith = (reports: readonly Report[]) => Outlook

/** As much of a report's effect on its own flight as the checks of later ones read. */
function effectOf(report: Report, flight: KnownFlight, clock: Instant): Partial<KnownFlight> {
  const notIn = { actualIn: null, presumedIn: false }
  const leavingAt = (out: Instant): Partial<KnownFlight> => ({
    estimatedOut: out,
    estimatedIn: flight.estimatedIn + out - flight.estimatedOut,
    ...(out >= clock && { actualOut: null, presumedOut: false, ...notIn })
  })
  switch (report.kind) {
    case 'estimate':
      return {
        ...(report.out !== undefined && leavingAt(Math.max(report.out, flight.scheduledOut))),
        ...(report.in !== undefined && { estimatedIn: report.in })
      }
    case 'actual':
      return {
        ...(report.out !== undefined && { ...leavingAt(report.out), actualOut: report.out, presumedOut: false }),
        ...(report.in !== undefined && { estimatedIn: report.in, actualIn: report.in, presumedIn: false })
      }
    case 'nextInformation':
      return leavingAt(Math.max(report.due, flight.estimatedOut))
    case 'return':
      return { ...leavingAt(report.due), phase: 'scheduled', divertedTo: undefined }
    case 'cancellation':
      return { phase: 'cancelled', noAircraft: undefined }
    case 'diversion':
      return { phase: 'diverted', divertedTo: report.to }
    case 'reinstatement':
      return { phase: flight.divertedTo ? 'departed' : 'scheduled', divertedTo: undefined, ...notIn }
    default:
      return {}
  }
}

/**
 * An outlook that follows a batch of reports without the day being played again for each. It is played only to check
 * an aircraft change after legs have been lost or won back, since that moves aircraft other than the report's own.
 */
class Desk implements MessageDesk {
  readonly clock: Instant
  private readonly outlook: Outlook
  private readonly byNumber: Map<string, KnownFlight[]>
  private readonly tails = new Map<string, string>()
  private readonly entered: Report[] = []
  private readonly changes: (ReportOf<'aircraftChange'> & { at: Instant })[]
  private rerouted = false

  constructor(
    private readonly outlookWith: OutlookWith,
    readonly live: boolean,
    private readonly airports: AirportDirectory
  ) {
    const given = outlookWith([])
    const flights = given.flights.map((flight) => ({ ...flight }))
    const reported = { ...given.reported, cancelled: new Map(given.reported.cancelled) }
    this.outlook = { ...given, reported, flights, byId: new ByFlight(given.byId.places, flights) }
    this.clock = given.clock
    this.byNumber = groupBy(
      flights.toSorted((a, b) => a.scheduledOut - b.scheduledOut),
      ({ number }) => number
    )
    this.changes = given.reports
      .toSorted((a, b) => a.at - b.at)
      .flatMap(({ at, report }) => (report.kind === 'aircraftChange' ? { ...report, at } : []))
    for (const tail of [...this.changes.map((change) => change.tail), ...given.operation.fleet.keys()])
      this.tails.set(tailKey(tail), tail)
  }

  namesakes(number: string): KnownFlight[] {
    return this.byNumber.get(number) ?? []
  }

  renumber(id: FlightId, number: string): void {
    const flight = this.outlook.byId.get(id)
    if (!flight) return
    const legs = [...new Set([...this.namesakes(number), flight])].sort((a, b) => a.scheduledOut - b.scheduledOut)
    this.byNumber.set(number, legs)
  }

  stationOf(code: string): string {
    return Object.hasOwn(this.outlook.operation.stations, code) ? code : this.airports.codeOf(code)
  }

  zoneOf(station: string): string {
    return this.outlook.operation.airports[station].zone
  }

  tailOf(registration: string): string | null {
    return this.tails.get(tailKey(registration)) ?? null
  }

  enter(report: Report): Report | string {
    const checked = this.checked(report)
    if (typeof checked !== 'string') this.follow(checked)
    return checked
  }

  assign(id: FlightId, registration: string): Report | string | null {
    const known = this.tailOf(registration)
    const named = this.outlook.byId.get(id)
    if (!named || (known !== null && named.aircraft === known)) return null
    if (this.rerouted) this.playAgain()
    const flight = known === null && named.tail === null ? this.startOfLine(named) : named
    // Where the schedule has no tails, one that comes too late contradicts nothing.
    if (flight.tail === null && hasSurelyLeft(flight)) return null
    const tail = known ?? registration
    const checked = this.checked({
      kind: 'aircraftChange',
      flight: flight.id,
      tail,
      ...(known === null && { spare: true })
    })
    if (typeof checked === 'string') return `The change to ${tail}. ${checked}`
    const exchange = exchangeFor(this.outlook, flight, tail, true)
    const change = { ...checked, ...(typeof exchange !== 'string' && exchange) }
    this.follow(change)
    return change
  }

  /** A tail that is new to a line of flying names the line, so that the leg keeps its inbound. */
  private startOfLine(flight: KnownFlight): KnownFlight {
    const line = this.outlook.flights.filter(({ aircraft }) => aircraft !== null && aircraft === flight.aircraft)
    const before = line.slice(0, Math.max(line.indexOf(flight), 0))
    return before[before.findLastIndex((leg) => hasSurelyLeft(leg) || leg.phase === 'cancelled') + 1] ?? flight
  }

  private checked(report: Report): Report | string {
    try {
      return checkedReport(this.outlook, report, this.live)
    } catch (error) {
      if (error instanceof InputError) return error.message
      throw error
    }
  }

  private follow(report: Report): void {
    const { outlook, clock } = this
    const flight = 'flight' in report && outlook.byId.get(report.flight)
    this.entered.push(report)
    if (!flight) return
    Object.assign(flight, effectOf(report, flight, clock))
    if (report.kind === 'cancellation') outlook.reported.cancelled.set(flight.id, clock)
    if (report.kind === 'reinstatement') outlook.reported.cancelled.delete(flight.id)
    if (['cancellation', 'diversion', 'reinstatement', 'return'].includes(report.kind)) this.rerouted = true
    if (report.kind !== 'aircraftChange') return
    this.changes.push({ ...report, at: clock })
    this.tails.set(tailKey(report.tail), report.tail)
    outlook.reported.flights = withAircraftChanges(outlook.operation, this.changes).flights
    outlook.flights = outlook.reported.flights.flatMap(({ id, tail, aircraft }) => {
      const leg = outlook.byId.get(id)
      if (leg?.noAircraft && leg.aircraft !== aircraft) this.rerouted = true
      return leg ? Object.assign(leg, { tail, aircraft }) : []
    })
  }

  private playAgain(): void {
    for (const flight of this.outlookWith(this.entered).flights)
      Object.assign(this.outlook.byId.get(flight.id) ?? {}, flight)
    this.rerouted = false
  }
}

/** Reads messages in turn at the outlook's clock, each checked against the state that the earlier ones leave. */
export async function takeMessages(
  texts: readonly string[],
  outlookWith: OutlookWith,
  live: boolean,
  earlier: readonly EarlierMessage[] = []
): Promise<MessageReading[]> {
  const airports = new AirportDirectory({})
  await airports.load()
  return readMessages(texts, new Desk(outlookWith, live, airports), earlier)
}
