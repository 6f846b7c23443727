import type { Outlook } from '@main/operation/outlook'
import { placeAfter } from '@main/operation/report-checks'
import type { Maintenance } from '@shared/model/aircraft'
import { utcClock } from '@shared/model/time'
import type { Line } from './lines'
import { flies } from './supposing'

export function visitsAhead({ clock }: Outlook, { aircraft }: Line): Maintenance[] {
  return aircraft?.maintenance.filter(({ until }) => until > clock) ?? []
}

/** Those for which the estimates do not have the aircraft at the station. */
export function missedVisits(view: Outlook, line: Line): Maintenance[] {
  return visitsAhead(view, line).filter(({ airport, until }) => {
    const last = line.legs.findLast((leg) => flies(leg) && leg.estimatedOut < until)
    return airport !== null && (last ? placeAfter(view, last) : line.station) !== airport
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
