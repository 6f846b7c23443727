import { bySchedule, type FlightId, type FlightStatus, type ScheduledFlight } from './flight'

/**
 * Maps each leg to the one that brings its aircraft. A cancelled leg moves no aircraft, and a diverted leg or a
 * change of station breaks the rotation. `statusOf` says what the caller may know of a leg's fate.
 */
export function chainRotations<Leg extends ScheduledFlight>(
  legs: readonly Leg[],
  statusOf: (leg: Leg) => FlightStatus
): Map<FlightId, Leg> {
  const previous = new Map<FlightId, Leg>()
  const latest = new Map<string, Leg>()
  for (const leg of legs.toSorted(bySchedule)) {
    if (leg.aircraft === null || statusOf(leg) === 'cancelled') continue
    const inbound = latest.get(leg.aircraft)
    if (inbound?.destination === leg.origin && statusOf(inbound) !== 'diverted') previous.set(leg.id, inbound)
    latest.set(leg.aircraft, leg)
  }
  return previous
}
