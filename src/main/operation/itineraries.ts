import type { FlightId, ScheduledFlight } from '@shared/model/flight'
import { passengersOnBoard, seatsOf } from './fleet'
import type { Operation } from './operation'
import { isCrew, type Transfer } from './transfers'

/** Passengers who are booked on the same flights. */
export interface Party {
  itinerary: FlightId[]
  passengers: number
}

function partiesOf(transfers: readonly Transfer[] = []): Party[] {
  const ofPassengers = transfers.map(({ connection }) => connection).filter((connection) => !isCrew(connection))
  return ofPassengers.map(({ from, to, passengers }) => ({ itinerary: [from, to], passengers }))
}

export function headcount(parties: readonly Pick<Party, 'passengers'>[]): number {
  return parties.reduce((sum, { passengers }) => sum + passengers, 0)
}

function onBoardOf({ planned, settings }: Operation, flight: FlightId): number {
  const asPlanned = planned.get(flight)
  return asPlanned ? passengersOnBoard(asPlanned, settings) : 0
}

function connectingIn(transfers: readonly Transfer[] = []): number {
  return transfers.reduce((sum, { connection }) => sum + connection.passengers, 0)
}

/** Everyone booked on a flight, local passengers first. They are whoever on board is not connecting. */
export function partiesOn(operation: Operation, flight: FlightId): Party[] {
  const { joining, leaving } = operation
  const connecting = [...partiesOf(leaving.get(flight)), ...partiesOf(joining.get(flight))]
  const passengers = onBoardOf(operation, flight) - headcount(connecting)
  return passengers > 0 ? [{ itinerary: [flight], passengers }, ...connecting] : connecting
}

/** The headcount of `partiesOn`. */
export function bookedOn(operation: Operation, flight: FlightId): number {
  const connecting = connectingIn(operation.leaving.get(flight)) + connectingIn(operation.joining.get(flight))
  return Math.max(onBoardOf(operation, flight), connecting)
}

/** How many are booked on just these flights. */
export function bookedThrough(operation: Operation, [from, to]: readonly FlightId[]): number {
  const { joining, leaving } = operation
  if (to !== undefined) return connectingIn(leaving.get(from)?.filter(({ connection }) => connection.to === to))
  return bookedOn(operation, from) - connectingIn(leaving.get(from)) - connectingIn(joining.get(from))
}

/** The seats on a leg. On the aircraft that it was sold for, all who are booked have one. */
export function seatsOn(operation: Operation, leg: ScheduledFlight, booked: number): number {
  const { settings, planned } = operation
  if (leg.passengers === 0) return booked
  const { onBoard, loadFactor } = settings.passengers
  const seats = seatsOf(leg, settings)
  const soldFor = seatsOf(planned.get(leg.id) ?? leg, settings)
  if (seats !== null && seats < (soldFor ?? seats)) return seats
  return Math.max(seats ?? (loadFactor > 0 ? Math.round(onBoard / loadFactor) : 0), booked)
}
