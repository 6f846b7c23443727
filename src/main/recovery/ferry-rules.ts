import { closedToFerry, ferryBlocks, rangeOf, turnAt } from '@main/operation/ferries'
import type { Outlook } from '@main/operation/outlook'
import type { Minutes } from '@shared/model/time'
import { NONE, type AircraftRules } from './engine/problem'
import type { Line } from './lines'

export function ferryCostOf({ operation }: Outlook, block: Minutes): number {
  return Math.round((operation.settings.costs.ferryPerHour * block) / 60)
}

/** The rules for flights, extended to the legs that the engine adds. `codes` are its stations. */
export function withFerries(
  rules: AircraftRules,
  outlook: Outlook,
  lines: Line[],
  codes: string[],
  mayFerry: (aircraft: string) => boolean
): AircraftRules {
  const { operation } = outlook
  const blockOf = ferryBlocks(operation)
  const ranges = new Map<number, Minutes>()
  const rangeAt = (aircraft: number): Minutes => {
    const { name, aircraft: known } = lines[aircraft]
    if (!ranges.has(aircraft)) ranges.set(aircraft, known && mayFerry(name) ? rangeOf(operation, name) : 0)
    return ranges.get(aircraft) ?? 0
  }
  return {
    ...rules,
    ferryBlock: (from, to) => (Object.hasOwn(operation.stations, codes[to]) ? blockOf(codes[from], codes[to]) : null),
    mayFly: (aircraft, leg) => (leg.index === NONE ? leg.block <= rangeAt(aircraft) : rules.mayFly(aircraft, leg)),
    seats: (aircraft, leg) => (leg.index === NONE ? [0] : rules.seats(aircraft, leg)),
    legCost: (flown, before) =>
      flown.leg.index === NONE ? 1 + ferryCostOf(outlook, flown.leg.block) : rules.legCost(flown, before),
    readyFor(aircraft, before, leg) {
      if (leg.index !== NONE) return rules.readyFor(aircraft, before, leg)
      if (!before) return lines[aircraft].ready
      return before.leg.index === NONE ? Infinity : before.out + before.leg.block + turnAt(operation, codes[leg.from])
    },
    closed(aircraft, leg) {
      if (leg.index !== NONE) return rules.closed(aircraft, leg)
      const [origin, destination] = [codes[leg.from], codes[leg.to]]
      return closedToFerry(outlook.reported.restrictions, {
        tail: lines[aircraft].name,
        origin,
        destination,
        block: leg.block
      })
    }
  }
}
