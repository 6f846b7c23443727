import type { Recommendation } from '@shared/model/advice'
import type { FlightId } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import type { Booking } from '@shared/model/teams'
import type { Action, Slot } from '@shared/model/window'
import { packLanes } from '../lanes'

export interface TeamUse extends Booking {
  decided: boolean
}

/** The teams that are booked, and those that the plan would take, within a period. */
export function teamUses(
  booked: readonly Booking[],
  planned: Iterable<Pick<Recommendation, 'flight' | 'action'>>,
  { flights, actions }: { flights: ReadonlyMap<FlightId, KnownFlight>; actions: ReadonlyMap<string, Action> },
  [from, until]: Slot
): TeamUse[] {
  const uses = booked.map((booking) => ({ ...booking, decided: true }))
  for (const { flight: id, action } of planned) {
    const [flight, resource] = [flights.get(id), actions.get(action)?.resource]
    if (flight && resource !== undefined)
      uses.push({ flight: id, airport: flight.origin, resource, slot: flight.slot, decided: false })
  }
  return uses.filter(({ slot }) => slot[1] > from && slot[0] < until)
}

/** A lane for each team, used or not, and further lanes for what is booked beyond them. `peak` is the most at once. */
export function teamLanes(
  uses: readonly TeamUse[],
  capacity: number,
  mostIdle: number
): { lanes: TeamUse[][]; peak: number } {
  const lanes = packLanes(uses, ({ slot }) => slot)
  const idle = Math.min(Math.max(capacity - lanes.length, 0), mostIdle)
  return { lanes: [...lanes, ...Array.from({ length: idle }, () => [])], peak: lanes.length }
}
