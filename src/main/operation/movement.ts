import { arrivalDelay, departureDelay, type Turn } from '@shared/model/delay'
import type { Lapse, Leg } from '@shared/model/known'
import type { Instant, Minutes } from '@shared/model/time'
import type { Action, Closed, Slot } from '@shared/model/window'
import type { RoutedLeg } from './routing'

/** What becomes of one leg, with the inputs of the delay formula that give it. */
export interface Movement extends RoutedLeg, Turn {
  inbound: Movement | undefined
  inherited: Minutes
  closed: Closed | undefined
  air: Minutes
  /** The action that takes effect, and when it was ordered. */
  action: Action
  decidedAt: Instant
  lapse: Lapse | null
  out: Instant
  in: Instant
}

/** It takes its passengers where they were going. */
export function operates({ status }: Pick<Movement, 'status'>): boolean {
  return status === 'scheduled' || status === 'flown'
}

/** When an action on the leg holds its team. */
export function slotOf(leg: Leg, out: Instant): Slot {
  return [out - leg.minimumTurn, out]
}

/** How a leg stood at some moment, under the orders that had been made by then. */
interface EarlierOrders {
  /** What the orders made since, on earlier legs, have added to the delay that it inherits. */
  inheritedSince: Minutes
  minutes: Minutes
  airMinutes: Minutes
}

type Standing = Pick<Movement, 'inbound' | 'inherited' | 'action' | 'decidedAt'>

/** A report is read against the orders that stood when it was made. A later order then moves the flight from there. */
export type OrdersAt = (at: Instant) => EarlierOrders

export function ordersOn(standing: Standing): OrdersAt {
  const asked = new Map<Instant, EarlierOrders>()
  return (at) => {
    let orders = asked.get(at)
    if (!orders) asked.set(at, (orders = ordersBefore(standing, at)))
    return orders
  }
}

function ordersBefore({ inbound, inherited, action, decidedAt }: Standing, at: Instant): EarlierOrders {
  const { minutes = 0, airMinutes = 0 } = decidedAt < at ? action : {}
  if (!inbound) return { inheritedSince: 0, minutes, airMinutes }
  const { ground, floor, closed, air, leg } = inbound
  const then = ordersBefore(inbound, at)
  const departure = departureDelay(
    inbound.inherited - then.inheritedSince,
    ground,
    leg.buffer,
    then.minutes,
    floor,
    closed
  )
  return { inheritedSince: inherited - arrivalDelay(departure, air, then.airMinutes), minutes, airMinutes }
}
