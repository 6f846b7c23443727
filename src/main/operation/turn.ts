import { departureDelay, type Turn } from '@shared/model/delay'
import type { Leg } from '@shared/model/known'
import type { Minutes } from '@shared/model/time'
import type { Closed } from '@shared/model/window'
import type { OrdersAt } from './movement'
import type { Reported } from './reported'

/** An estimate this close behind a late aircraft is a slow turn, which an action can shorten; beyond it, a fault. */
const SLOW_TURN: Minutes = 15
/** No flight makes up more of its block time, so an arrival estimate that needs it to is out of date. */
const MOST_MADE_UP = 0.25

export function isReportedOn(leg: Leg, reported: Reported): boolean {
  return reported.restrictions.has(leg.origin) || reported.awaited.has(leg.id) || reported.estimatedOut.has(leg.id)
}

/** A turn as the reports alter it. The simulator, the estimates and the scenarios all read reports this way. */
export function reportedTurn(leg: Leg, reported: Reported, inherited: Minutes, turn: Turn, ordersAt: OrdersAt): Turn {
  let { ground, floor } = turn
  const newsDue = reported.awaited.get(leg.id)
  if (newsDue !== undefined) floor = Math.max(floor, newsDue - leg.scheduledOut)

  const estimate = reported.estimatedOut.get(leg.id)
  if (estimate) {
    const { inheritedSince, minutes } = ordersAt(estimate.at)
    const late = inherited - inheritedSince
    const extra = estimate.time - leg.scheduledOut - departureDelay(late, ground, leg.buffer, minutes, 0)
    if (extra > 0 && extra <= SLOW_TURN && late + ground > leg.buffer) ground += extra
    else if (extra > 0) floor = Math.max(floor, estimate.time - leg.scheduledOut)
  }

  let slowedBy: string[] = []
  for (const restriction of reported.restrictions.get(leg.origin) ?? []) {
    if (restriction.kind !== 'slowDown' || slowedBy.includes(restriction.series)) continue
    const { inheritedSince, minutes } = ordersAt(restriction.at)
    const out = leg.scheduledOut + departureDelay(inherited - inheritedSince, ground, leg.buffer, minutes, floor)
    if (out < restriction.from || out >= restriction.until) continue
    ground += restriction.minutes
    slowedBy = [...slowedBy, restriction.series]
  }
  return { ground, floor }
}

/** The air delay that brings a leg in at its reported estimate. Null if it has none that still holds. */
export function reportedAir(
  leg: Leg,
  reported: Reported,
  inherited: Minutes,
  { ground, floor, closed }: Turn & { closed?: Closed },
  ordersAt: OrdersAt
): Minutes | null {
  const estimate = reported.estimatedIn.get(leg.id)
  if (!estimate) return null
  const { inheritedSince, minutes, airMinutes } = ordersAt(estimate.at)
  const departure = departureDelay(inherited - inheritedSince, ground, leg.buffer, minutes, floor, closed)
  const block = leg.scheduledIn - leg.scheduledOut
  const air = estimate.time - leg.scheduledIn - departure
  return air < -MOST_MADE_UP * block && !reported.diverted.has(leg.id) ? null : air - airMinutes
}
