import type { FlightId } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import type { RecoveryStep } from '@shared/model/recovery'
import type { Instant } from '@shared/model/time'

/** Whether the flights that a step moves are still where it found them. News may have overtaken the search. */
export function stillFits({ legs }: RecoveryStep, flights: ReadonlyMap<FlightId, KnownFlight>): boolean {
  return legs.every(({ flight: id, before, after }) => {
    const flight = flights.get(id)
    if (flight && before.out === null) return flight.phase === 'uncovered'
    if (!flight || before.aircraft === after.aircraft) return true
    return flight.phase === 'scheduled' && flight.aircraft === before.aircraft
  })
}

/** Whether it can still be given to another aircraft. */
export function canMove(flight: KnownFlight, leadEnd: Instant): boolean {
  return flight.phase === 'uncovered' || (flight.phase === 'scheduled' && flight.estimatedOut >= leadEnd)
}
