import { paperNoise } from '@main/forecast/paper-noise'
import { RecordReader } from '@main/forecast/reading'
import { legsOf } from '@main/operation/routing'
import type { Timetable } from '@main/operation/timetable'
import type { Turn } from '@shared/model/delay'
import type { Flight, FlightId, FlightStatus } from '@shared/model/flight'
import type { Leg } from '@shared/model/known'
import { draw, streamKey } from '@shared/model/random'
import type { Instant, Minutes } from '@shared/model/time'

/** What will happen to one flight if nothing is done. */
export interface Fate extends Turn {
  /** Null where no source tells of its arrival, so that it is presumed to run to its estimate. */
  air: Minutes | null
  /** Likewise of its departure. */
  presumedOut?: boolean
  status: FlightStatus
  /** The record has it leaving before the leg that it follows was in, so it cannot have waited for that one. */
  unchained?: boolean
  /** Its aircraft was not due in until after it was due out, which marks a swap that was made late in the day. */
  swappedIn?: boolean
  /** Minutes before schedule at which the record has it leaving. */
  early?: Minutes
  taxiOut?: Minutes
}

/** What will really happen. Only the simulator is handed this. */
export type Truth = (flight: FlightId) => Fate

const TO_ESTIMATE: Fate = { ground: 0, floor: 0, air: null, status: 'scheduled', presumedOut: true }

/** The paper's noise on the whole schedule. Each evaluation is another day. */
export function paperTruth(timetable: Timetable, seed: number, evaluation = 0): Truth {
  const fates = new Map<FlightId, Fate>()
  for (const { id } of timetable.flights) {
    const noise = (part: 'ground' | 'air'): Minutes =>
      paperNoise(timetable.settings.noise, { seed, purpose: 'truth' }, id, part)(evaluation)
    fates.set(id, { ground: noise('ground'), floor: 0, air: noise('air'), status: 'scheduled' })
  }
  return (flight) => fates.get(flight) ?? TO_ESTIMATE
}

interface RecordedLeg {
  leg: Leg
  flight: Flight
  /** Early departures count as on time. */
  delay: Minutes
  /** The inbound's arrival delay less the buffer. */
  late: Minutes | null
  fate: Omit<Fate, keyof Turn>
}

function recordedLegs(timetable: Timetable, record: readonly Flight[]): RecordedLeg[] {
  const flights = new Map(record.map((flight) => [flight.id, flight]))
  const arrivals = new Map<FlightId | null, { flight: Flight; delay: Minutes }>()
  return legsOf(timetable, (id) => flights.get(id)?.status ?? 'scheduled').flatMap((leg) => {
    const flight = flights.get(leg.id)
    if (!flight) return []
    const { actualOut, actualIn, status, taxiOut } = flight
    const inbound = arrivals.get(leg.previous)
    const there: Instant = inbound?.flight.actualIn ?? inbound?.flight.actualOut ?? -Infinity
    const unchained = actualOut !== null && actualOut < there
    const late = inbound && !unchained ? inbound.delay - leg.buffer : null
    const delay = Math.max(actualOut === null ? (late ?? 0) : actualOut - leg.scheduledOut, 0)
    const air = actualIn === null ? null : actualIn - leg.scheduledIn - delay
    arrivals.set(leg.id, { flight, delay: delay + (air ?? 0) })
    const fate = {
      air,
      status,
      taxiOut,
      unchained,
      presumedOut: actualOut === null,
      swappedIn: timetable.asFlown && inbound !== undefined && inbound.flight.scheduledIn > leg.scheduledOut,
      early: actualOut === null ? undefined : Math.max(leg.scheduledOut - actualOut, 0)
    }
    return { leg, flight, delay, late, fate }
  })
}

/**
 * Doing nothing gives the record back. What it does not show of a turn is drawn from the flights that had left before
 * that one was due, those of `earlier` included, so that the past never depends on what is still to come.
 */
export function recordedTruth(
  timetable: Timetable,
  record: readonly Flight[],
  seed: number,
  earlier?: { timetable: Timetable; record: readonly Flight[] }
): Truth {
  const reader = new RecordReader(timetable.settings.planning.reading)
  const legs = recordedLegs(timetable, record)
  const own = legs.filter(({ flight }) => flight.date >= timetable.date)
  const left = [...(earlier ? recordedLegs(earlier.timetable, earlier.record) : []), ...own]
    .filter(({ flight, fate }) => flight.actualOut !== null && !fate.swappedIn)
    .map((each) => ({ ...each, out: each.leg.scheduledOut + each.delay }))
    .sort((a, b) => b.out - a.out)

  const fates = new Map<FlightId, Fate>()
  for (const { leg, delay, late, fate } of legs) {
    for (let next = left.at(-1); next && next.out < leg.scheduledOut; next = left.at(-1)) {
      reader.see(next.delay, next.late)
      left.pop()
    }
    const unit = draw(streamKey(seed, 'truth', leg.id, 'unshown'), 0)
    fates.set(leg.id, { ...fate, ...(fate.presumedOut ? { ground: 0, floor: 0 } : reader.split(delay, late, unit)) })
  }
  return (flight) => fates.get(flight) ?? TO_ESTIMATE
}
