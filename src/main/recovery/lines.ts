import { rotationKey } from '@main/operation/aircraft-changes'
import { positioning, turnAt } from '@main/operation/ferries'
import { expectedOf, type Outlook } from '@main/operation/outlook'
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
}

const ONE_FLEET = 'one fleet'

export function hasLeft(flight: KnownFlight): boolean {
  return flight.actualOut !== null || flight.phase === 'diverted'
}

type Start = Pick<Line, 'station' | 'ready'>

function ferriedFrom({ operation, reported }: Outlook, name: string, start: Start): Start {
  const ferries = reported.ferries.get(name)
  if (!ferries) return start
  const { station, soonest } = positioning(operation, ferries[0].origin, ferries)
  return { station, ready: soonest + turnAt(operation, station) }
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
  const rotations = groupBy(outlook.flights, rotationKey)
  const lines = [...rotations].flatMap(([name, all]): Line[] => {
    const left = all.findLastIndex(hasLeft)
    const open = all.filter((leg, at) =>
      at < left ? leg.phase === 'departed' : flies(leg) || leg.phase === 'uncovered'
    )
    const first = open.find(flies) ?? all.find((leg) => flies(leg) || expectedOf(outlook, leg).lostByReport)
    if (!first) return []
    const aircraft = operation.fleet.get(name)
    // Among real tails, a line of flying stands for an aircraft that nobody has named.
    const family = tailed && first.tail === null ? null : familyOf(aircraft)
    const start = { station: first.origin, ready: -Infinity }
    return [{ name, aircraft, family, legs: open, ...(left < 0 ? ferriedFrom(outlook, name, start) : start) }]
  })
  const flying = new Set(operation.flights.map(rotationKey))
  for (const [name, aircraft] of operation.fleet) {
    const spare = rotations.has(name) || flying.has(name) ? null : spareOf(aircraft, clock)
    if (spare)
      lines.push({ name, aircraft, family: familyOf(aircraft), legs: [], ...ferriedFrom(outlook, name, spare) })
  }
  return lines
}
