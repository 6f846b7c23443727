import { groupBy } from '@shared/group-by'
import { missesConnection } from '@shared/model/delay'
import type { DisplacedParty } from '@shared/model/displaced'
import type { FlightId, ScheduledFlight } from '@shared/model/flight'
import type { Instant, Minutes } from '@shared/model/time'
import type { WindowConnection } from '@shared/model/window'
import { ByFlight, placesIn } from './by-flight'
import { passengersOnBoard } from './fleet'
import { bookedOn, bookedThrough, partiesOn, seatsOn, type Party } from './itineraries'
import { operates, type Movement } from './movement'
import { isAsPlanned, type Operation } from './operation'
import type { Reported } from './reported'
import { endsOf } from './transfer-ends'
import { canBeMissed, isCrew } from './transfers'

/** A party that has lost a flight, and from when it can take another. */
interface Waiting extends Party, Pick<DisplacedParty, 'lost' | 'cause' | 'station'> {
  ready: Instant
}

/** A flight that passengers can be put on. */
interface Offer extends Pick<Movement, 'out' | 'in'> {
  leg: ScheduledFlight
}

/** The first of the offers, which are in order of departure, that leaves no sooner than that. */
function firstFrom(offers: readonly Offer[], time: Instant): number {
  let [low, high] = [0, offers.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (offers[middle].out < time) low = middle + 1
    else high = middle
  }
  return low
}

class Rebooking {
  private readonly byId: ByFlight<Movement>
  private readonly departures: Map<string, Offer[]>
  /** By destination, then origin. */
  private readonly arrivals = new Map<string, Map<string, Offer[]>>()
  private readonly byDestination: Map<string, Offer[]>
  private readonly room = new Map<FlightId, number>()
  private readonly waiting: Waiting[] = []
  /** How many of each itinerary have lost a flight already. */
  private readonly gone = new Map<string, number>()

  constructor(
    private readonly operation: Operation,
    private readonly reported: Reported,
    movements: Movement[]
  ) {
    this.byId = new ByFlight(placesIn(reported.flights), movements)
    const later = operation.later.map((leg) => ({ leg, out: leg.scheduledOut, in: leg.scheduledIn }))
    const flying: Offer[] = [...movements.filter(operates), ...later].sort((a, b) => a.out - b.out)
    this.departures = groupBy(flying, ({ leg }) => leg.origin)
    this.byDestination = groupBy(flying, ({ leg }) => leg.destination)
  }

  run(): DisplacedParty[] {
    const missed = groupBy(this.missedConnections(), ({ to }) => to)
    // In order of schedule, so that a party is displaced by the first flight that it loses.
    for (const { id } of this.operation.flights) {
      const movement = this.byId.get(id)
      if (movement) this.displaceFrom(movement, missed.get(id))
    }
    return this.waiting.sort((a, b) => a.ready - b.ready).flatMap((party) => this.place(party))
  }

  private missedConnections(): WindowConnection[] {
    const { transfers } = this.operation
    const movements = this.byId.values()
    const ends = endsOf(transfers, this.byId.places)
    const missed: WindowConnection[] = []
    for (let index = 0; index < transfers.length; index++) {
      if (ends.from[index] < 0 || ends.to[index] < 0) continue
      const { connection } = transfers[index]
      const inbound = movements[ends.from[index]]
      const onward = movements[ends.to[index]]
      if (!missesConnection(inbound.in, onward.out, connection.minutes) || isCrew(connection)) continue
      if (operates(inbound) && canBeMissed(transfers[index], onward.leg.previous)) missed.push(connection)
    }
    return missed
  }

  private displaceFrom(movement: Movement, missed: readonly WindowConnection[] = []): void {
    const { leg, status } = movement
    const { operation, reported } = this
    const wasDue = Math.max(leg.scheduledOut, movement.notBefore)
    if (status === 'cancelled' || status === 'uncovered')
      for (const party of partiesOn(operation, leg.id)) this.displace(party, movement, status, leg.origin, wasDue)
    if (status === 'cancelled' || status === 'uncovered') return

    for (const { from, passengers } of missed)
      this.displace({ itinerary: [from, leg.id], passengers }, movement, 'missed', leg.origin, movement.out)
    if (reported.flights !== operation.flights && !isAsPlanned(operation, leg))
      for (const party of partiesOn(operation, leg.id)) {
        const passengers = Math.min(party.passengers, -this.roomOn(movement))
        if (passengers > 0) this.displace({ ...party, passengers }, movement, 'noSeat', leg.origin, wasDue)
      }
    // A record does not say where a diverted flight went. Most go on to their destination.
    const divertedTo = reported.diverted.get(leg.id)
    if (divertedTo !== undefined)
      for (const party of partiesOn(operation, leg.id))
        this.displace(party, movement, 'diverted', divertedTo, movement.in + this.connectionAt(divertedTo))
  }

  private displace(party: Party, lost: Movement, cause: Waiting['cause'], station: string, from: Instant): void {
    const { itinerary } = party
    const key = itinerary.join()
    const gone = this.gone.get(key) ?? 0
    const passengers = Math.min(party.passengers, bookedThrough(this.operation, itinerary) - gone)
    if (passengers <= 0) return
    this.gone.set(key, gone + passengers)
    const position = itinerary.indexOf(lost.leg.id)
    for (const unflown of itinerary.slice(position)) this.takeSeats(this.movementOf(unflown), -passengers)
    const there = position > 0 ? this.movementOf(itinerary[position - 1]).in + this.connectionAt(station) : from
    this.waiting.push({ itinerary, passengers, lost: lost.leg.id, cause, station, ready: Math.max(from, there) })
  }

  /** Puts a party on the earliest flights with room, splitting it where they have too little. */
  private place({ itinerary, lost, cause, station, ready, passengers }: Waiting): DisplacedParty[] {
    const { destination, scheduledIn } = this.movementOf(itinerary[itinerary.length - 1]).leg
    const { overnightWait } = this.operation.settings.passengers
    const partyOf = (passengers: number, rebooked: FlightId[] | null, arrival: Instant): DisplacedParty => {
      const wait = Math.min(Math.max(arrival - scheduledIn, 0), overnightWait)
      return { itinerary, lost, cause, station, destination, passengers, rebooked, wait }
    }
    if (station === destination) return [partyOf(passengers, [], this.movementOf(lost).in)]

    const placed: DisplacedParty[] = []
    for (let left = passengers; left > 0;) {
      const legs = this.earliest(station, destination, ready, scheduledIn + overnightWait)
      const seated = legs ? Math.min(left, ...legs.map((leg) => this.roomOn(leg))) : left
      for (const leg of legs ?? []) this.takeSeats(leg, seated)
      placed.push(partyOf(seated, legs?.map(({ leg }) => leg.id) ?? null, legs?.at(-1)?.in ?? Infinity))
      left -= seated
    }
    return placed
  }

  /** Of one flight or two, those that arrive first. */
  private earliest(origin: string, destination: string, ready: Instant, latest: Instant): Offer[] | null {
    let best: Offer[] | null = null
    let arrival = latest + 1
    const [departures, onward] = [this.departures.get(origin) ?? [], this.arrivalsAt(destination)]
    for (let i = firstFrom(departures, ready); i < departures.length && departures[i].out < arrival; i++) {
      const first = departures[i]
      if (first.in >= arrival) continue
      const via = first.leg.destination
      if (via === destination && this.roomOn(first) > 0) [best, arrival] = [[first], first.in]
      const seconds = via !== destination && onward.get(via)
      if (!seconds) continue
      for (let j = firstFrom(seconds, first.in + this.connectionAt(via)); j < seconds.length; j++) {
        const second = seconds[j]
        if (second.in < arrival && this.roomOn(first) > 0 && this.roomOn(second) > 0)
          [best, arrival] = [[first, second], second.in]
      }
    }
    return best
  }

  private arrivalsAt(destination: string): Map<string, Offer[]> {
    let byOrigin = this.arrivals.get(destination)
    if (!byOrigin) {
      byOrigin = groupBy(this.byDestination.get(destination) ?? [], ({ leg }) => leg.origin)
      this.arrivals.set(destination, byOrigin)
    }
    return byOrigin
  }

  private roomOn({ leg }: Offer): number {
    let room = this.room.get(leg.id)
    if (room === undefined) {
      const { planned, settings } = this.operation
      const booked = planned.has(leg.id) ? bookedOn(this.operation, leg.id) : passengersOnBoard(leg, settings)
      this.room.set(leg.id, (room = seatsOn(this.operation, leg, booked) - booked))
    }
    return room
  }

  private takeSeats(movement: Offer, seats: number): void {
    this.room.set(movement.leg.id, this.roomOn(movement) - seats)
  }

  private connectionAt(station: string): Minutes {
    const { stations, settings } = this.operation
    return Object.hasOwn(stations, station)
      ? stations[station].minimumConnection
      : settings.passengers.minimumConnection
  }

  private movementOf(flight: FlightId): Movement {
    const movement = this.byId.get(flight)
    if (!movement) throw new Error(`${flight} is outside the operation`)
    return movement
  }
}

/**
 * Whoever loses a flight is put on the earliest itinerary with room, first come first served, or is stranded.
 * `movements` are in the order of `reported.flights`.
 */
export function rebook(operation: Operation, reported: Reported, movements: readonly Movement[]): DisplacedParty[] {
  return new Rebooking(operation, reported, [...movements]).run()
}
