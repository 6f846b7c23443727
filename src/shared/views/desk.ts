import { z } from 'zod'
import type { Airport } from '../model/day'
import type { DisplacedParty } from '../model/displaced'
import type { ReportOf } from '../model/report'
import type { FlightId } from '../model/flight'
import type { Known } from '../model/known'
import type { Station } from '../model/station'
import type { Booking } from '../model/teams'
import type { Instant, IsoDate, Minutes } from '../model/time'
import type { Action, Limit } from '../model/window'

/** What does not change during a shift. */
export interface Board {
  carrier: string
  date: IsoDate
  /** Whether the flights of the date after are known. */
  nextDate: boolean
  airports: Record<string, Airport>
  stations: Record<string, Station>
  /** NOOP first. */
  actions: Action[]
  limits: Record<FlightId, Limit[]>
}

export interface Priority {
  weight: number
  neverHold: boolean
}

/** The day as it is known at the clock. */
/** With the aircraft and the time that it has now, and when it was ordered. */
export type FlownFerry = ReportOf<'ferry'> & { at: Instant }

export interface Picture extends Known {
  /** A picture that was stored before there were ferries has none. */
  ferries?: FlownFerry[]
  /** The teams that decided actions hold. */
  bookings: Booking[]
  /** The teams that there are now, by airport and resource. */
  teams: Record<string, Record<string, number>>
  /** Only flights that are not ordinary. */
  priorities: Record<FlightId, Priority>
  /** Those who have lost a flight, missed connections apart. */
  displaced: DisplacedParty[]
}

const flight = z.string().max(200)
const action = z.string().max(200)
const reason = z.string().trim().max(1000)

const answer = z.object({
  flight,
  /** The entry of a colleague's decision that the controller knows they are replacing. */
  replaces: z.int().optional()
})

/** A controller's answer for one flight. It names the action that they saw, in case the plan has moved on. */
export const choiceSchema = z.discriminatedUnion('kind', [
  /** `anyway` orders it even if it no longer pays. */
  answer.extend({ kind: z.literal('accept'), action, anyway: z.boolean().optional() }),
  answer.extend({ kind: z.literal('reject'), reason: reason.default('') }),
  answer.extend({ kind: z.literal('override'), action, reason: reason.min(1, 'An override needs a reason.') }),
  answer.extend({ kind: z.literal('withdraw'), action }),
  answer.extend({ kind: z.literal('keep'), action })
])
export type Choice = z.infer<typeof choiceSchema>

export interface Refusal {
  flight: FlightId
  cause: string
  /** Where the controller is only being asked again: the choice that goes ahead. */
  confirm?: Choice
}

/** What a station has to be told: an action is ordered, or no longer is. */
export interface OrderNotice {
  /** The entry of the log that brought it. */
  seq: number
  at: Instant
  by: string | null
  kind: 'order' | 'withdrawal'
  flight: FlightId
  action: string
  station: string
  text: string
}

/** An aircraft that could take a flight, being at its origin or on the way there. */
export interface AircraftOffer {
  tail: string
  type: string | null
  seats: number | null
  /** When it is in. Null if it has flown nothing yet. */
  in: Instant | null
  /** The leg that it would give up. Null if it has none left. */
  instead: FlightId | null
}

/** What a report would change, by the estimates. A figure below zero is an improvement. */
export interface Consequences {
  /** The legs that would be left with no aircraft, and those that would have one again. */
  uncovered: FlightId[]
  covered: FlightId[]
  /** Passengers who would lose a flight, and how many of them no other flight has room for. */
  displaced: number
  stranded: number
  /** Those of the flights that would be lost or overbooked, and what would become of them. */
  parties: DisplacedParty[]
  /** The departures that would move most, the report's own flight first. `delay` is against the schedule. */
  departures: { flight: FlightId; out: Instant; delay: Minutes; change: Minutes }[]
  /** Passengers who would have their flight back, and the change in those who miss a connection. */
  kept: number
  missed: number
  /** In all, and the part of that which is cancellations and their passengers' waits. */
  cost: number
  cancellationCost: number
  departuresMoved: number
  delayAdded: Minutes
  cautions: string[]
}
