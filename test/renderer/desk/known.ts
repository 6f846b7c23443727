import type { KnownFlight } from '@shared/model/known'
import { leg } from '../../support/days'

/** `known('1 T1 AAA BBB 10:00 11:00', 20)` is expected 20 minutes late, out and in. */
export function known(text: string, delay = 0, more: Partial<KnownFlight> = {}): KnownFlight {
  const flight = leg(text, null)
  const [estimatedOut, estimatedIn] = [flight.scheduledOut + delay, flight.scheduledIn + delay]
  return {
    ...flight,
    previous: null,
    minimumTurn: 30,
    buffer: 0,
    carried: false,
    phase: 'scheduled',
    estimatedOut,
    estimatedIn,
    decideBy: estimatedOut - 30,
    slot: [estimatedOut - 30, estimatedOut],
    action: null,
    lapse: null,
    ...more
  }
}
