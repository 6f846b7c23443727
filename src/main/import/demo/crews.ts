import { groupBy } from '@shared/group-by'
import type { Day } from '@shared/model/day'
import type { ScheduledFlight } from '@shared/model/flight'
import { Dice } from './dice'
import { HUBS } from './network'

const SLOT_AIRPORTS = ['LGA', 'DCA']

/** Crews that change aircraft at a hub, crews near the end of their duty, and a few slots. */
export function crewsAndRules(flights: ScheduledFlight[]): Pick<Day, 'crewConnections' | 'rules'> {
  const dice = new Dice('crews')
  const taken = new Set<ScheduledFlight>()
  const crewConnections = flights.flatMap((inbound) => {
    if (!(inbound.destination in HUBS) || !dice.chance(0.15)) return []
    const onward = flights.find((flight) => {
      const gap = flight.scheduledOut - inbound.scheduledIn
      const sameFleet = flight.aircraftType === inbound.aircraftType && flight.tail !== inbound.tail
      return flight.origin === inbound.destination && sameFleet && gap >= 45 && gap <= 90 && !taken.has(flight)
    })
    if (!onward) return []
    taken.add(onward)
    return { from: inbound.id, to: onward.id, minutes: null }
  })
  const rules = [...groupBy(flights, (flight) => flight.tail).values()].flatMap((legs) =>
    legs.flatMap(({ id, destination, scheduledOut }, at): Day['rules'] => {
      // The morning's crew hands over after its fourth leg.
      if ((at === 3 || at === legs.length - 1) && dice.chance(0.2))
        return [{ flight: id, crewLatestOut: scheduledOut + dice.between(25, 80, 5) }]
      if (SLOT_AIRPORTS.includes(destination) && dice.chance(0.3))
        return [{ flight: id, slotLatestOut: scheduledOut + 20 }]
      return []
    })
  )
  return { crewConnections, rules }
}
