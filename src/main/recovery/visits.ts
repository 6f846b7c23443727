import type { Outlook } from '@main/operation/outlook'
import { ferriedFirst, placeAfter, placeBy } from '@main/operation/whereabouts'
import type { Maintenance } from '@shared/model/aircraft'
import { clockSeenFrom } from '@shared/model/time'
import { hasLeft, linesOf, type Line } from './lines'
import { flies } from './supposing'

export function visitsAhead({ clock }: Outlook, { aircraft }: Line): Maintenance[] {
  return aircraft?.maintenance.filter(({ until }) => until > clock) ?? []
}

/** Those for which the estimates do not have the aircraft at the station. */
export function missedVisits(view: Outlook, line: Line): Maintenance[] {
  return visitsAhead(view, line).filter(({ airport, until }) => {
    const last = line.legs.findLast((leg) => flies(leg) && leg.estimatedOut < until)
    const first = line.legs.some(hasLeft) ? undefined : ferriedFirst(view, line.name)
    const start = first?.flown.length ? placeBy(first, until) : line.station
    return airport !== null && (last ? placeAfter(view, last, until) : start) !== airport
  })
}

/** Where the schedule never took the aircraft to its maintenance, the airline has a way there that no source shows. */
export function wasPlanned({ operation }: Outlook, { name }: Line, { airport, until }: Maintenance): boolean {
  const own = operation.flights.filter(({ aircraft }) => aircraft === name)
  return (own.findLast(({ scheduledOut }) => scheduledOut < until)?.destination ?? own.at(0)?.origin) === airport
}

/** In words, of these aircraft. */
function missesIn(view: Outlook, aircraft: readonly string[]): string[] {
  const due = new Set(aircraft.filter((name) => view.operation.fleet.get(name)?.maintenance.length))
  const lines = due.size > 0 ? linesOf(view).filter(({ name }) => due.has(name)) : []
  return lines.flatMap((line) =>
    missedVisits(view, line).map(
      ({ airport, from }) =>
        `${line.name} would miss its maintenance at ${airport} at ${clockSeenFrom(view.clock, from)}`
    )
  )
}

/** The maintenance that is kept in `before` and missed in `after`, in words. */
export function newlyMissed(
  before: Outlook,
  after: Outlook,
  aircraft: readonly string[] = [...after.operation.fleet.keys()]
): string[] {
  const already = missesIn(before, aircraft)
  return missesIn(after, aircraft).filter((miss) => !already.includes(miss))
}
