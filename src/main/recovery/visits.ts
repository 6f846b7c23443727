import type { Outlook } from '@main/operation/outlook'
import { ferriedFirst, placeAfter, placeBy } from '@main/operation/whereabouts'
import type { Maintenance } from '@shared/model/aircraft'
import { utcClock } from '@shared/model/time'
import { hasLeft, type Line } from './lines'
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

export function describeMiss({ name }: Line, { airport, from }: Maintenance): string {
  return `${name} would miss its maintenance at ${airport} at ${utcClock(from)}`
}
