import type { FlightId } from '@shared/model/flight'
import type { Known, KnownFlight } from '@shared/model/known'
import type { Minutes } from '@shared/model/time'

/** How long a flight's fate counts, and how far ahead it speaks, each until it has faded to a third or so. */
const [MEMORY, REACH]: Minutes[] = [3 * 60, 12 * 60]
/** So many cancellations at an airport can be one aircraft's round trip, which says nothing of the airport. */
const ISOLATED = 2
/** A lesser chance is left out, so that an ordinary day has none. */
const NEGLIGIBLE = 0.1

interface Tally {
  flights: number
  cancelled: number
}

type Seen = { flight: KnownFlight; weight: number }[]

function tallies(seen: Seen, blames: (flight: KnownFlight, airport: string) => boolean): (airport: string) => number {
  const byAirport = new Map<string, Tally>()
  for (const { flight, weight } of seen)
    for (const airport of [flight.origin, flight.destination]) {
      const cancelled = flight.phase === 'cancelled'
      if (cancelled && !blames(flight, airport)) continue
      let tally = byAirport.get(airport)
      if (!tally) byAirport.set(airport, (tally = { flights: 0, cancelled: 0 }))
      tally.flights += weight
      if (cancelled) tally.cancelled += weight
    }
  return (airport) => {
    const tally = byAirport.get(airport)
    return tally ? Math.max(tally.cancelled - ISOLATED, 0) / Math.max(tally.flights - ISOLATED + 1, 1) : 0
  }
}

const worked = new WeakMap<Known, ReadonlyMap<FlightId, number>>()

/** The chance that each flight to come is cancelled, from the fate of those lately due from or to its airports. */
export function cancellationChances(known: Known): ReadonlyMap<FlightId, number> {
  const chances = worked.get(known) ?? chancesAt(known)
  worked.set(known, chances)
  return chances
}

function chancesAt({ flights, clock }: Known): Map<FlightId, number> {
  const due = flights.filter(
    ({ scheduledOut, phase, noAircraft }) => scheduledOut <= clock && phase !== 'scheduled' && !noAircraft
  )
  const weightOf = ({ scheduledOut }: KnownFlight): number => Math.exp((scheduledOut - clock) / MEMORY)
  const chances = new Map<FlightId, number>()
  if (due.reduce((sum, flight) => sum + (flight.phase === 'cancelled' ? weightOf(flight) : 0), 0) <= ISOLATED)
    return chances

  const seen = due.map((flight) => ({ flight, weight: weightOf(flight) }))
  // A cancellation is laid to the worse of its two airports, so that a closed one does not taint all that it serves.
  const rough = tallies(seen, () => true)
  const rate = tallies(
    seen,
    ({ origin, destination }, airport) => rough(airport) >= Math.max(rough(origin), rough(destination))
  )

  for (const { id, phase, origin, destination, scheduledOut } of flights) {
    if (phase !== 'scheduled') continue
    const chance =
      (1 - (1 - rate(origin)) * (1 - rate(destination))) * Math.exp(-Math.max(scheduledOut - clock, 0) / REACH)
    if (chance >= NEGLIGIBLE) chances.set(id, Math.round(chance * 100) / 100)
  }
  return chances
}
