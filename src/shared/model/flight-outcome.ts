import { z } from 'zod'
import type { FlightId } from './flight'
import { isToLeave, PHASES, type Known, type KnownFlight, type Lapse } from './known'
import type { Booking } from './teams'
import type { Slot } from './window'

const slot = z.tuple([z.number(), z.number()])

/** What has become of a flight on a shift. It is stored when it becomes known, and never worked out again. */
export const flightOutcomeSchema = z.object({
  id: z.string(),
  origin: z.string(),
  scheduledOut: z.number(),
  scheduledIn: z.number(),
  phase: z.enum(PHASES),
  actualOut: z.number().nullable(),
  actualIn: z.number().nullable(),
  presumedOut: z.boolean(),
  presumedIn: z.boolean(),
  lapse: z.enum(['noTeam', 'tooLate', 'notFlown']).nullable() satisfies z.ZodType<Lapse | null>,
  action: z.string().nullable().optional(),
  leftEarly: z.number().optional(),
  taxiOut: z.number().optional(),
  noAircraft: z.boolean().optional(),
  divertedTo: z.string().optional(),
  routing: z
    .object({
      tail: z.string().nullable(),
      aircraft: z.string().nullable(),
      aircraftType: z.string().nullable(),
      seats: z.number().nullable(),
      previous: z.string().nullable(),
      minimumTurn: z.number(),
      buffer: z.number()
    })
    .optional(),
  /** Once the turn is over, or holds a team. Until then it is an estimate, which moves every minute. */
  turn: z.object({ decideBy: z.number(), slot }).optional(),
  booking: z.object({ resource: z.string(), slot }).optional()
})
export type FlightOutcome = z.infer<typeof flightOutcomeSchema>
export type FlightOutcomes = ReadonlyMap<FlightId, FlightOutcome>

/** The part of a picture that outcomes are taken from. */
export type Shown = Known & { bookings: Booking[] }

function outcomeOf(flight: KnownFlight, booking: Booking | undefined): FlightOutcome {
  const { id, origin, scheduledOut, scheduledIn, phase, actualOut, actualIn, action, lapse, decideBy, slot } = flight
  const { presumedOut = false, presumedIn = false, leftEarly, taxiOut, noAircraft, divertedTo } = flight
  const { tail, aircraft, aircraftType, seats, previous, minimumTurn, buffer } = flight
  return {
    id,
    origin,
    scheduledOut,
    scheduledIn,
    phase,
    actualOut,
    actualIn,
    presumedOut,
    presumedIn,
    lapse,
    action,
    leftEarly,
    taxiOut,
    noAircraft: noAircraft || undefined,
    divertedTo,
    routing: { tail, aircraft, aircraftType, seats, previous, minimumTurn, buffer },
    turn: isToLeave(flight) && !booking ? undefined : { decideBy, slot },
    booking: booking && { resource: booking.resource, slot: booking.slot }
  }
}

function outcomesIn({ flights, bookings }: Shown): FlightOutcome[] {
  const held = new Map(bookings.map((booking) => [booking.flight, booking]))
  return flights.map((flight) => outcomeOf(flight, held.get(flight.id)))
}

function sameSlot(a: Slot | undefined, b: Slot | undefined): boolean {
  return a?.[0] === b?.[0] && a?.[1] === b?.[1]
}

function sameRouting(a: FlightOutcome['routing'], b: FlightOutcome['routing']): boolean {
  if (!a || !b) return a === b
  const aircraft =
    a.tail === b.tail && a.aircraft === b.aircraft && a.aircraftType === b.aircraftType && a.seats === b.seats
  return aircraft && a.previous === b.previous && a.minimumTurn === b.minimumTurn && a.buffer === b.buffer
}

/** Field by field, as every change compares every flight. A test holds this to the schema's fields. */
export function isSameOutcome(a: FlightOutcome, b: FlightOutcome | undefined): boolean {
  if (a.id !== b?.id || a.origin !== b.origin || a.phase !== b.phase) return false
  if (a.scheduledOut !== b.scheduledOut || a.scheduledIn !== b.scheduledIn) return false
  if (a.actualOut !== b.actualOut || a.actualIn !== b.actualIn) return false
  if (a.presumedOut !== b.presumedOut || a.presumedIn !== b.presumedIn) return false
  if (a.action !== b.action || a.lapse !== b.lapse || a.leftEarly !== b.leftEarly || a.taxiOut !== b.taxiOut)
    return false
  if (a.noAircraft !== b.noAircraft || a.divertedTo !== b.divertedTo) return false
  if (a.turn?.decideBy !== b.turn?.decideBy || !sameSlot(a.turn?.slot, b.turn?.slot)) return false
  if (a.booking?.resource !== b.booking?.resource || !sameSlot(a.booking?.slot, b.booking?.slot)) return false
  return sameRouting(a.routing, b.routing)
}

/** The outcomes that are known and not yet recorded. */
export function newsIn(picture: Shown, recorded: FlightOutcomes): FlightOutcome[] {
  return outcomesIn(picture).filter((outcome) => !isSameOutcome(outcome, recorded.get(outcome.id)))
}

const UNSEEN = { leftEarly: undefined, taxiOut: undefined, noAircraft: undefined, divertedTo: undefined }

function asRecorded(flight: KnownFlight, outcome: FlightOutcome, clock: number): KnownFlight {
  const { routing, turn, booking: _, ...seen } = outcome
  const estimatedOut = seen.actualOut ?? Math.max(flight.estimatedOut, clock)
  const estimatedIn = seen.actualIn ?? Math.max(flight.estimatedIn + estimatedOut - flight.estimatedOut, clock)
  return { ...flight, ...UNSEEN, ...seen, ...routing, ...turn, estimatedOut, estimatedIn }
}

/** Where today's model would have it otherwise, what was recorded holds, and only those flights are shown. */
export function withOutcomes<Picture extends Shown>(picture: Picture, recorded: FlightOutcomes): Picture {
  const today = outcomesIn(picture)
  const agrees = today.map((outcome) => isSameOutcome(outcome, recorded.get(outcome.id)))
  if (recorded.size === 0 || agrees.every(Boolean)) return picture
  const flights = picture.flights.flatMap((flight, index) => {
    const outcome = recorded.get(flight.id)
    if (!outcome) return []
    return agrees[index] ? flight : asRecorded(flight, outcome, picture.clock)
  })
  const bookings = flights.flatMap(({ id, origin }) => {
    const booking = recorded.get(id)?.booking
    return booking ? { flight: id, airport: origin, ...booking } : []
  })
  return { ...picture, flights, bookings }
}

/** For a shift with no record, whose flights must not seem to have run as today's model would have them. */
export function scheduleOnly<Picture extends Shown>(picture: Picture): Picture {
  const flights = picture.flights.map((flight): KnownFlight => ({
    ...flight,
    ...UNSEEN,
    ...{ phase: 'scheduled', actualOut: null, actualIn: null, presumedOut: false, presumedIn: false, lapse: null },
    estimatedOut: flight.scheduledOut,
    estimatedIn: flight.scheduledIn
  }))
  return { ...picture, flights, bookings: [] }
}
