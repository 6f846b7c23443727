import type { Outlook } from '@main/operation/outlook'
import type { Pricer } from '@main/planner/pricer'
import type { Planner } from '@main/planner/run'
import type { Advice, DepartureForecast } from '@shared/model/advice'
import type { FlightId } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import type { Minutes } from '@shared/model/time'
import { mean } from '@shared/statistics'

/** Most flights are forecast a little later than their estimates. Only this much more is worth marking. */
const WORTH_MARKING: Minutes = 10

function isForecast(pricer: Pricer, { id, phase }: KnownFlight): boolean {
  return phase === 'scheduled' && pricer.has(id)
}

/** Null for a flight that has left, or lies outside the pricer's window. */
export function departureForecast(pricer: Pricer, flight: KnownFlight): DepartureForecast | null {
  if (!isForecast(pricer, flight)) return null
  const delays = pricer.departures(flight.id).toSorted((a, b) => a - b)
  const [low, high] = [delays[Math.floor(0.1 * delays.length)], delays[Math.ceil(0.9 * delays.length) - 1]]
  return { mean: Math.round(mean(delays)), low, high }
}

/** Where the forecast that a plan was priced on says more than the estimates do, and for each flight with a card. */
export function forecastBehind(
  planner: Planner,
  outlook: Outlook,
  pricer: Pricer,
  carded: ReadonlySet<FlightId>
): Advice['forecast'] {
  const delays = outlook.flights.flatMap((flight) => {
    if (!isForecast(pricer, flight)) return []
    const late = Math.round(mean(pricer.departures(flight.id)))
    const differs = flight.scheduledOut + late - flight.estimatedOut >= WORTH_MARKING
    return differs || carded.has(flight.id) ? [[flight.id, late] as const] : []
  })
  const cancellations = planner.forecaster.cancellations?.(outlook) ?? []
  return { delays: Object.fromEntries(delays), cancellations: Object.fromEntries(cancellations) }
}
