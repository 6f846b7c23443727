import { MINUTES_PER_DAY, type Minutes } from '@shared/model/time'
import { clockOf } from '../airports/local-time'
import { RowFault } from '../faults'
import type { LegRecord } from './records'

/** A leg with its times settled, as minutes after the UTC midnight of each date in its period. */
export interface TimedLeg extends LegRecord {
  out: Minutes
  in: Minutes
  /** The itinerary's leg before this one. */
  before: TimedLeg | null
}

function blockOf({ departure, arrival }: LegRecord): Minutes {
  const bare = arrival.time - departure.time
  const stated = bare + ((arrival.dayOffset ?? NaN) - (departure.dayOffset ?? 0)) * MINUTES_PER_DAY
  // The date variation can be blank, or 0 by default, on an overnight leg.
  const block = stated > 0 ? stated : clockOf(bare)
  if (block === 0 || block > MINUTES_PER_DAY)
    throw new RowFault('the leg would take no time, or more than 24 hours', '40-70')
  return block
}

function samePeriod(a: LegRecord, b: LegRecord): boolean {
  return a.from === b.from && a.to === b.to && a.weekdays.join() === b.weekdays.join()
}

/**
 * Some systems give a later leg its own dates. Others repeat the first leg's, and leave the day to the date variation
 * or, where that is blank, to the order of the legs.
 */
function daysAfterPeriod(leg: LegRecord, before: TimedLeg | null): number {
  let first = before
  while (first?.before) first = first.before
  if (!before || !first || !samePeriod(leg, first)) return 0
  return leg.departure.dayOffset ?? Math.ceil((before.in - leg.departure.time) / MINUTES_PER_DAY)
}

/** `latest` is the last leg read of the same itinerary. */
export function timeLeg(leg: LegRecord, latest: TimedLeg | undefined): TimedLeg {
  const before = latest && latest.sequence < leg.sequence ? latest : null
  const out = leg.departure.time + daysAfterPeriod(leg, before) * MINUTES_PER_DAY
  return { ...leg, out, in: out + blockOf(leg), before }
}
