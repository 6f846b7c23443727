import { flightName } from '../model/flight'
import type { ListedLeg } from '../model/known'
import { FERRY } from '../model/recovery'
import type { StandingOrder } from '../model/standing-order'
import { datedClock, utcClock } from '../model/time'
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
  { id, origin, destination, tail, scheduledOut }: ListedLeg
): string {
  const [name, out] = id === FERRY ? ['', 'out'] : [`for ${flightName(id)} `, 'scheduled out']
  const leg = [`${name}${origin}-${destination}`, tail ?? [], `${out} ${datedClock(scheduledOut)}`].flat().join(', ')
  return `${kind === 'order' ? 'ORDER' : 'WITHDRAWN'}: ${actionLabel(action)} ${leg}. ${by ?? 'Offblock'} at ${utcClock(at)}.`
}
