import { rotationKey } from '@main/operation/aircraft-changes'
import { turnAt } from '@main/operation/ferries'
import { expectedOf, type Outlook } from '@main/operation/outlook'
import { ferriedFirst, startOf } from '@main/operation/whereabouts'
import { groupBy } from '@shared/group-by'
import type { Aircraft } from '@shared/model/aircraft'
import type { KnownFlight } from '@shared/model/known'
import type { Instant } from '@shared/model/time'
import { flies } from './supposing'

/** An aircraft, with what is left of its rotation. */
export interface Line {
  name: string
  aircraft: Aircraft | undefined
  /** Null where it may exchange legs with no other. */
  family: string | null
  /** Where it is before the first of `legs`, and from when. */
  station: string
  ready: Instant
  /** Those in the air or, failing that, the last that it flew; then those that have yet to leave, uncovered ones too. */
  legs: KnownFlight[]
  /** Where it would end if no report had lost it a leg. */
  plannedEnd: string
}

const ONE_FLEET = 'one fleet'

export function hasLeft(flight: KnownFlight): boolean {
  return flight.actualOut !== null || flight.phase === 'diverted'
}

type Start = Pick<Line, 'station' | 'ready'>

function ferriedFrom(outlook: Outlook, name: string, start: Start): Start {
  const ferried = ferriedFirst(outlook, name)
  if (!ferried?.flown.length) return start
  return { station: ferried.station, ready: ferried.soonest + turnAt(outlook.operation, ferried.station) }
}

/** An aircraft that flies nothing is a spare only where its maintenance says where it is. */
function spareOf(aircraft: Aircraft, clock: Instant): Start | null {
  const visit = aircraft.maintenance.findLast(({ from }) => from <= clock) ?? aircraft.maintenance.at(0)
  return visit?.airport ? { station: visit.airport, ready: visit.until } : null
}

export function linesOf(outlook: Outlook): Line[] {
  const { operation, clock } = outlook
  const { oneFleet } = operation.settings.recovery
  const familyOf = (aircraft: Aircraft | undefined): string | null =>
    aircraft ? (aircraft.family ?? (oneFleet ? ONE_FLEET : null)) : null
  const tailed = operation.flights.some(({ tail }) => tail !== null)
  const counts = (leg: KnownFlight): boolean => flies(leg) || expectedOf(outlook, leg).lostByReport
  const rotations = groupBy(outlook.flights, rotationKey)
  const lines = [...rotations].flatMap(([name, all]): Line[] => {
    const left = all.findLastIndex(hasLeft)
    const open = all.filter((leg, at) =>
      at < left ? leg.phase === 'departed' : flies(leg) || leg.phase === 'uncovered'
    )
    const first = open.find(flies) ?? all.find(counts)
    if (!first) return []
    const aircraft = operation.fleet.get(name)
    // Among real tails, a line of flying stands for an aircraft that nobody has named.
    const family = tailed && first.tail === null ? null : familyOf(aircraft)
    const start = { station: first.origin, ready: -Infinity }
    const plannedEnd = (all.findLast(counts) ?? first).destination
    return [
      { name, aircraft, family, legs: open, plannedEnd, ...(left < 0 ? ferriedFrom(outlook, name, start) : start) }
    ]
  })
  for (const [name, aircraft] of operation.fleet) {
    if (rotations.has(name)) continue
    // One that has handed over all its legs is still where the first of them was to leave from.
    const station = startOf(outlook, name)
    const idle = station === undefined ? spareOf(aircraft, clock) : { station, ready: -Infinity }
    if (!idle) continue
    const start = ferriedFrom(outlook, name, idle)
    lines.push({ name, aircraft, family: familyOf(aircraft), legs: [], plannedEnd: idle.station, ...start })
  }
  return lines
}
