import type { FlightId } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import { punctuality, type Punctuality } from '@shared/model/punctuality'
import type { Entry } from '@shared/model/shift'

/** Of the day's own flights, as far as they have got. */
export function punctualitySoFar(flights: readonly KnownFlight[]): Punctuality {
  return punctuality(
    flights
      .filter(({ carried }) => !carried)
      .map(({ phase, scheduledOut, scheduledIn, actualOut, actualIn }) => ({
        status: phase === 'cancelled' || phase === 'diverted' ? phase : 'flown',
        scheduledOut,
        scheduledIn,
        actualOut,
        actualIn
      }))
  )
}

/** What a person's decisions were expected to save when they were made. An action that lapsed saves nothing. */
export function savedSoFar(
  decisions: Iterable<Pick<Entry<'decision'>, 'flight' | 'saving' | 'by'>>,
  flights: ReadonlyMap<FlightId, KnownFlight>
): number {
  let sum = 0
  for (const { flight, saving, by } of decisions) if (by !== null && !flights.get(flight)?.lapse) sum += saving
  return sum
}
