import type { KnownFlight } from '@shared/model/known'
import type { Instant } from '@shared/model/time'
import type { FlownFerry } from '@shared/views/desk'
import { positioning, type Positioning } from './ferries'
import type { Outlook } from './outlook'

const endOf = (leg: KnownFlight): string => leg.divertedTo ?? leg.destination

/** By the estimates, of the ferries that follow the leg. Undefined where it has none, or does not fly. */
export function ferriedAfter({ operation, reported }: Outlook, leg: KnownFlight): Positioning | undefined {
  const ferries = reported.ferries.size > 0 && reported.ferries.get(leg.id)
  if (!ferries || leg.phase === 'cancelled' || leg.phase === 'uncovered') return undefined
  return positioning(operation, endOf(leg), ferries, leg.estimatedIn)
}

/** Where the aircraft is at first. Undefined for a spare whose place nothing tells. */
export function startOf({ operation, reported }: Outlook, tail: string): string | undefined {
  return (
    operation.flights.find(({ aircraft }) => aircraft === tail)?.origin ?? reported.ferries.get(tail)?.at(0)?.origin
  )
}

/** Of the ferries that come before the aircraft's first leg. */
export function ferriedFirst(outlook: Outlook, tail: string): Positioning | undefined {
  const ferries = outlook.reported.ferries.get(tail)
  const start = ferries && startOf(outlook, tail)
  return start === undefined ? undefined : positioning(outlook.operation, start, ferries)
}

/** Where those of the ferries that leave before `until` take an aircraft. */
export function placeBy(ferried: Positioning, until: Instant): string {
  return ferried.flown.find(({ out }) => out >= until)?.origin ?? ferried.station
}

/** Where the leg's aircraft is once it has flown it, and any ferry that follows it. */
export function placeAfter(outlook: Outlook, leg: KnownFlight, until: Instant = Infinity): string {
  const ferried = ferriedAfter(outlook, leg)
  return ferried ? placeBy(ferried, until) : endOf(leg)
}

/** Where the aircraft is for its first leg. */
export function homeOf(outlook: Outlook, tail: string): string | undefined {
  return ferriedFirst(outlook, tail)?.station ?? startOf(outlook, tail)
}

/** The ferries that fly, as things stand. */
export function ferriesFlown(outlook: Outlook): FlownFerry[] {
  return [...outlook.reported.ferries.keys()].flatMap((key) => {
    const leg = outlook.byId.get(key)
    const flown = (leg ? ferriedAfter(outlook, leg) : ferriedFirst(outlook, key))?.flown ?? []
    return flown.map(({ closed: _, ...ferry }) => ferry)
  })
}
