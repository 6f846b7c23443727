import { bySchedule, type Flight } from '@shared/model/flight'
import { groupBy } from '@shared/group-by'

function compareText(a: string | null, b: string | null): number {
  return a === b ? 0 : (a ?? '') < (b ?? '') ? -1 : 1
}

/** What happened decides only between flights that the schedule cannot tell apart. Zero means the same row twice. */
function compareNamesakes(a: Flight, b: Flight): number {
  return (
    a.scheduledOut - b.scheduledOut ||
    a.scheduledIn - b.scheduledIn ||
    compareText(a.destination, b.destination) ||
    compareText(a.aircraft, b.aircraft) ||
    compareText(a.aircraftType, b.aircraftType) ||
    (a.seats ?? 0) - (b.seats ?? 0) ||
    compareText(a.status, b.status) ||
    (a.actualOut ?? 0) - (b.actualOut ?? 0) ||
    (a.actualIn ?? 0) - (b.actualIn ?? 0)
  )
}

/** Gives one day's flights their ids, whatever the order of the rows, and returns them in schedule order. */
export function assignIds(flights: Flight[], onRepeat: (repeat: Flight) => void): Flight[] {
  const kept: Flight[] = []
  // Joining makes one flat string; a template would keep its parts as well.
  const baseId = (flight: Flight): string => [flight.carrier + flight.number, flight.date, flight.origin].join('/')
  for (const [id, namesakes] of groupBy(flights, baseId)) {
    let count = 0
    namesakes.sort(compareNamesakes).forEach((flight, at) => {
      flight.id = id
      if (at > 0 && compareNamesakes(namesakes[at - 1], flight) === 0) return onRepeat(flight)
      if (++count > 1) flight.id = `${id}/${count}`
      kept.push(flight)
    })
  }
  return kept.sort(bySchedule)
}
