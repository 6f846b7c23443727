import { rotationKey } from '@main/operation/aircraft-changes'
import { closedToFerry } from '@main/operation/ferries'
import { headcount, partiesOn } from '@main/operation/itineraries'
import type { Outlook } from '@main/operation/outlook'
import { ferryFault } from '@main/operation/report-checks'
import { passesLimit } from '@shared/model/cost'
import { flightName } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import { utcClock } from '@shared/model/time'
import { LIMIT_NAMES } from '@shared/wording/figures'
import type { Cut } from './cutting'
import { hasLeft } from './lines'
import { delayOf, flies } from './supposing'
import { newlyMissed } from './visits'

function brokenLimits({ operation }: Outlook, flight: KnownFlight): ('crew' | 'curfew')[] {
  const late = flight.estimatedIn - flight.scheduledIn
  return (operation.limits.get(flight.id) ?? []).flatMap((limit) =>
    (limit.rule === 'crew' || limit.rule === 'curfew') && passesLimit(limit, delayOf(flight), late) ? limit.rule : []
  )
}

function fitFault({ operation }: Outlook, was: KnownFlight, tail: string): string | null {
  const [old, given] = [operation.fleet.get(rotationKey(was)), operation.fleet.get(tail)]
  if (old?.family && given?.family && old.family !== given.family)
    return `${tail} is of the ${given.family} family, and ${flightName(was.id)} needs the ${old.family}`
  const seats = given?.seats ?? operation.settings.aircraftTypes[given?.type ?? '']?.seats ?? Infinity
  const booked = headcount(partiesOn(operation, was.id))
  return seats < booked ? `${tail} has ${seats} seats, and ${flightName(was.id)} has ${booked} booked` : null
}

function legFault(before: Outlook, after: Outlook, cut: Cut, flight: KnownFlight): string | null {
  const was = before.byId.get(flight.id) ?? flight
  const name = (): string => flightName(flight.id)
  const { lead } = before.operation.settings.planning
  const moved = flies(flight) && rotationKey(flight) !== rotationKey(was)
  if (was.phase === 'cancelled' && flies(flight)) return `${name()} has been given up, and would fly after all`
  if (flies(was) && (moved || !flies(flight))) {
    if (hasLeft(was)) return `${name()} has left`
    if (!moved && !cut.cancelled.includes(was)) return `${name()} would have no aircraft`
    if (was.estimatedOut < before.clock + lead)
      return `${name()} is due out at ${utcClock(was.estimatedOut)}, within the lead time of ${lead} min`
  }
  if (flight.phase !== 'scheduled') return null
  const [broken, already] = [brokenLimits(after, flight), flies(was) ? brokenLimits(before, was) : []]
  if (broken.length > already.length)
    return `${name()} would pass its ${LIMIT_NAMES[broken.find((rule) => !already.includes(rule)) ?? broken[0]]}`
  return moved ? fitFault(before, was, rotationKey(flight)) : null
}

/** The maintenance that is missed without the cut, and kept with it. */
export function mendedBy(before: Outlook, after: Outlook, cut: Cut): string[] {
  return newlyMissed(after, before, [...cut.rotations.keys()])
}

function faultOfFerry(after: Outlook, ferry: Cut['ferries'][number]): string | null {
  const { tail, origin, destination, out } = ferry
  const key = ferry.after ?? tail
  const earlier = new Map(after.reported.ferries).set(key, after.reported.ferries.get(key)?.slice(0, -1) ?? [])
  const closed = closedToFerry(after.reported.restrictions, ferry).some(([from, until]) => from <= out && out < until)
  if (closed) return `${tail} may not fly from ${origin} to ${destination} at ${utcClock(out)}`
  return ferryFault({ ...after, reported: { ...after.reported, ferries: earlier } }, ferry)
}

/** The first rule that a cut breaks when the operation's own rules fly it, in words. */
export function faultOf(before: Outlook, after: Outlook, cut: Cut): string | null {
  for (const [aircraft, legs] of cut.rotations)
    for (const { id } of legs) {
      const flight = after.byId.get(id)
      if (!flight || !flies(flight) || rotationKey(flight) !== aircraft)
        return `${aircraft} cannot fly ${flightName(id)}`
    }
  for (const flight of after.flights) {
    const fault = legFault(before, after, cut, flight)
    if (fault) return fault
  }
  const grounded = cut.ferries.map((ferry) => faultOfFerry(after, ferry)).find((fault) => fault !== null)
  return grounded ?? newlyMissed(before, after, [...cut.rotations.keys()]).at(0) ?? null
}
