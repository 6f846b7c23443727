import type { FlightId, ScheduledFlight } from '@shared/model/flight'
import type { Report } from '@shared/model/report'
import type { Instant } from '@shared/model/time'

/** A flight with what is now expected of it. */
export interface ExpectedFlight extends ScheduledFlight {
  estimatedOut: Instant
  estimatedIn: Instant
  actualOut: Instant | null
  presumedOut?: boolean
  divertedTo?: string
}

/** What messages are read against. It follows each report that is entered. */
export interface MessageDesk {
  readonly clock: Instant
  /** Reports are all that tells of the day. */
  readonly live: boolean
  /** The flights that have this number, in order of schedule. */
  namesakes(number: string): ExpectedFlight[]
  /** From now on, the flight is among that number's namesakes too. */
  renumber(flight: FlightId, number: string): void
  /** The IATA code, where an airport has one. */
  stationOf(code: string): string
  zoneOf(station: string): string
  /** The aircraft as the operation spells it, or null if it has none such. */
  tailOf(registration: string): string | null
  /** The report as it goes into the log, or why it cannot. */
  enter(report: Report): Report | string
  /** Likewise of the change that puts the flight on this aircraft. Null if it is on it already. */
  assign(flight: FlightId, registration: string): Report | string | null
}

/** Why a message is not used. */
export class Unusable {
  constructor(readonly reason: string) {}
}

/** What comes of one message. */
export class Reading {
  flight: FlightId | null = null
  /** In the order in which they were entered. */
  readonly reports: Report[] = []
  /** What it says, with any allowance that was applied. */
  readonly words: string[] = []
  /** Sentences on the parts that are not used. */
  readonly faults: string[] = []
  /** Sentences on what had to be assumed. */
  readonly cautions: string[] = []

  constructor(private readonly desk: Pick<MessageDesk, 'tailOf' | 'enter' | 'assign'>) {}

  enter(report: Report, words?: string): boolean {
    return this.note(this.desk.enter(report), words)
  }

  assign(flight: ExpectedFlight, registration: string): void {
    const { desk } = this
    const isSpare = flight.tail !== null && desk.tailOf(registration) === null
    const change = desk.assign(flight.id, registration)
    if (change === null || !this.note(change, `flown by ${desk.tailOf(registration)}`)) return
    if (isSpare) this.cautions.push(`${registration} is not known, and is taken to be a spare at ${flight.origin}.`)
  }

  private note(entered: Report | string, words?: string): boolean {
    if (typeof entered === 'string') {
      this.faults.push(entered)
      return false
    }
    this.reports.push(entered)
    if (words) this.words.push(words)
    return true
  }
}
