import { flightName } from '../model/flight'
import type { ListedLeg } from '../model/known'
import type { StandingOrder } from '../model/standing-order'
import { inZone, utcClock } from '../model/time'
import type { OrderNotice } from '../views/desk'
import { actionLabel, percent } from './figures'

/** `HOLD 5 or HOLD 10 at MDW, when at least 80% likely to pay` */
export function describeStandingOrder({ actions, chance, stations }: StandingOrder): string {
  const where = stations.length > 0 ? ` at ${stations.join(', ')}` : ''
  return `${actions.map(actionLabel).join(' or ')}${where}, when at least ${percent(chance)} likely to pay`
}

/** One line that stands by itself in a chat or a telex. */
export function noticeText(
  { kind, action, at, by }: Pick<OrderNotice, 'kind' | 'action' | 'at' | 'by'>,
  flight: ListedLeg
): string {
  const { id, origin, destination, tail, scheduledOut } = flight
  const due = `${inZone(scheduledOut, 'UTC').toFormat('d LLL')} ${utcClock(scheduledOut)}`
  const leg = [`${flightName(id)} ${origin}-${destination}`, tail ?? [], `scheduled out ${due}`].flat().join(', ')
  return `${kind === 'order' ? 'ORDER' : 'WITHDRAWN'}: ${actionLabel(action)} for ${leg}. ${by ?? 'Offblock'} at ${utcClock(at)}.`
}
