import type { ScheduledFlight } from '@shared/model/flight'
import { MINUTES_PER_DAY, toMillis, type Instant } from '@shared/model/time'
import { Unusable, type Message } from './parse'

/** A flight with what the shift now expects of it. */
export interface ExpectedFlight extends ScheduledFlight {
  estimatedOut: Instant
  estimatedIn: Instant
}

/** The same day of another month is not this flight. */
const FURTHEST_FROM_CLOCK = 14 * MINUTES_PER_DAY

export function dayOfMonth(instant: Instant): number {
  return new Date(toMillis(instant)).getUTCDate()
}

/** Which end of the flight the message's station is. */
function endsOf({ times }: Message): ('origin' | 'destination')[] {
  if (times.touchdown ?? times.onBlock) return ['destination']
  const leaving = times.offBlock ?? times.airborne ?? times.estimatedOffBlock ?? times.estimatedAirborne
  if (leaving ?? times.nextInformation) return ['origin']
  // A revised arrival names the destination, unless it names another in its EA.
  return (times.estimatedTouchdown ?? times.estimatedOnBlock) ? ['destination', 'origin'] : ['origin', 'destination']
}

/** A flight of several legs keeps the day of its first. */
function startsOn(flight: ExpectedFlight, namesakes: ExpectedFlight[], day: number): boolean {
  const before = namesakes.find((leg) => {
    const stop = flight.scheduledOut - leg.scheduledIn
    return leg.destination === flight.origin && stop >= 0 && stop < MINUTES_PER_DAY / 4
  })
  return before !== undefined && (dayOfMonth(before.scheduledOut) === day || startsOn(before, namesakes, day))
}

function sameAircraft(flight: ExpectedFlight, { registration }: Message): boolean {
  return flight.tail?.replaceAll('-', '') === registration.replaceAll('-', '')
}

/** `namesakes` have the message's flight number. */
export function matchFlight(message: Message, namesakes: ExpectedFlight[], clock: Instant): ExpectedFlight {
  const { carrier, number, dayOfMonth: day, station, boundFor } = message
  const name = carrier + number
  // A three-letter code is the airline's other name, which is taken on the strength of the registration.
  const own = namesakes.filter(
    (flight) =>
      flight.carrier === carrier || (flight.carrier.length !== carrier.length && sameAircraft(flight, message))
  )
  if (own.length === 0) throw new Unusable(`There is no flight ${name} on this day`)
  const near = own.filter((flight) => Math.abs(flight.scheduledOut - clock) < FURTHEST_FROM_CLOCK)
  const ends = endsOf(message)
  const reaching = (end: 'origin' | 'destination'): ExpectedFlight[] =>
    near.filter(
      (flight) =>
        flight[end] === station && (ends.length === 1 || (boundFor ?? flight.destination) === flight.destination)
    )
  const there = ends.map(reaching).find((flights) => flights.length > 0)
  if (!there) {
    const routes = [...new Set(own.map((flight) => `${flight.origin}–${flight.destination}`))].join(', ')
    throw new Unusable(
      `No leg of ${name} ${ends[0] === 'origin' ? 'leaves from' : 'arrives at'} ${station} then: it flies ${routes}`
    )
  }
  const dated = there.filter((flight) => dayOfMonth(flight.scheduledOut) === day)
  const found = dated.length > 0 ? dated : there.filter((flight) => startsOn(flight, own, day))
  if (found.length === 0)
    throw new Unusable(
      `The message is for day ${day}, and ${name} is due out on day ${dayOfMonth(there[0].scheduledOut)} in UTC`
    )
  const distance = (flight: ExpectedFlight): number =>
    (sameAircraft(flight, message) ? 0 : FURTHEST_FROM_CLOCK) +
    Math.abs((ends[0] === 'origin' ? flight.estimatedOut : flight.estimatedIn) - clock)
  const flight = found.reduce((a, b) => (distance(b) < distance(a) ? b : a))
  if (boundFor !== null && boundFor !== flight.destination)
    throw new Unusable(`It has ${name} bound for ${boundFor}, not ${flight.destination}`)
  return flight
}
