import type { Doubt, Recommendation } from '@shared/model/advice'
import { strandedAmong } from '@shared/model/displaced'
import { flightName, type FlightId } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import { ferriesOrderedBy, isSwapped, orderedLegs, type RecoveryStep } from '@shared/model/recovery'
import { standingRestrictions } from '@shared/model/restrictions'
import type { Entry } from '@shared/model/shift'
import type { StandingOrder } from '@shared/model/standing-order'
import { clockSeenFrom, type Instant, type Minutes } from '@shared/model/time'
import { NOOP } from '@shared/model/window'
import type { ShiftView } from '@shared/api/shifts'
import { counted, LIMIT_NAMES, percent } from '@shared/wording/figures'
import { describeReport } from '@shared/wording/log'
import { describeStandingOrder } from '@shared/wording/orders'
import { describeOrderedLeg, stepTitle } from '@shared/wording/steps'
import { isOverdue } from '../lateness'
import { actionName, duration, fateOf, route, sentence } from '../wording'

const LONG_DELAY: Minutes = 60
const RECENT: Minutes = 8 * 60

interface Line {
  flight?: FlightId
  text: string
}

export interface Section {
  title: string
  lines: Line[]
  /** What is said when there are no lines. */
  empty: string
}

export interface Desk extends Pick<ShiftView, 'picture' | 'advice' | 'dueBefore' | 'messages'> {
  recommendations: Recommendation[]
  toWithdraw: (Doubt & { decision: Entry<'decision'> })[]
  decided: Entry<'decision'>[]
  /** The recovery steps that are in the queue, and those that have been taken. */
  stepCards?: RecoveryStep[]
  stepsTaken?: Entry<'step'>[]
  standing: StandingOrder[]
  /** Empty for all of them. */
  stations: string[]
}

function inForce({ reports, clock }: Desk['picture']): Line[] {
  const teams = new Map(
    reports.flatMap(({ report }) => (report.kind === 'teams' ? [[`${report.airport} ${report.resource}`, report]] : []))
  )
  return [...standingRestrictions(reports, clock), ...teams.values()].map((report) => ({
    text: describeReport(report)
  }))
}

/** What the next controller has to know. */
export function handoverOf({ picture, advice, dueBefore, messages, stations, ...desk }: Desk): Section[] {
  const { clock } = picture
  const timeOf = (instant: Instant): string => clockSeenFrom(clock, instant)
  const isOurs = (station: string): boolean => stations.length === 0 || stations.includes(station)
  const flights = new Map(picture.flights.filter(({ origin }) => isOurs(origin)).map((flight) => [flight.id, flight]))
  const on = (id: FlightId, text: (flight: KnownFlight) => string): Line[] => {
    const flight = flights.get(id)
    return flight ? [{ flight: id, text: `${route(flight)} ${text(flight)}` }] : []
  }
  const waiting = [...flights.values()]
    .filter(({ phase }) => phase === 'scheduled')
    .sort((a, b) => a.estimatedOut - b.estimatedOut)
  const delayOf = (flight: KnownFlight): Minutes => flight.estimatedOut - flight.scheduledOut

  const cards = desk.recommendations.filter(({ flight }) => flights.has(flight)).sort((a, b) => a.decideBy - b.decideBy)
  const later = cards.filter(({ decideBy }) => decideBy >= dueBefore)
  const unused = messages.filter((message) => message.unused !== null && message.at > clock - RECENT)
  const open = [
    ...desk.toWithdraw.flatMap(({ flight, decision, cause }) =>
      on(flight, () => `Withdraw ${actionName(decision.action)}: ${cause}`)
    ),
    ...(desk.stepCards ?? []).flatMap((step) =>
      on(step.flights[0], () => `${stepTitle(step)}, by ${timeOf(step.decideBy)}`)
    ),
    ...cards
      .filter(({ decideBy }) => decideBy < dueBefore)
      .flatMap(({ flight, action, decideBy }) => on(flight, () => `${actionName(action)}, by ${timeOf(decideBy)}`)),
    ...(later.length > 0
      ? [{ text: `${counted(later.length, 'card')} later, from ${timeOf(later[0].decideBy)}` }]
      : []),
    ...(unused.length > 0
      ? [{ text: `${counted(unused.length, 'message')} not used in the last ${duration(RECENT)}` }]
      : [])
  ]

  const orders = new Map(desk.decided.filter(({ action }) => action !== NOOP).map((order) => [order.flight, order]))
  const ordered = waiting.flatMap(({ id, estimatedOut }) => {
    const order = orders.get(id)
    const note = order?.standing ? "'s standing order" : order?.reason ? `: ${order.reason}` : ''
    return order ? on(id, () => `${actionName(order.action)}, out ${timeOf(estimatedOut)} (${order.by}${note})`) : []
  })

  const rerouted = (desk.stepsTaken ?? []).flatMap(({ step, by }) =>
    orderedLegs(step)
      .filter(({ before, after }) => (after.out ?? before.out ?? clock) >= clock)
      .flatMap((leg) =>
        on(
          leg.flight,
          ({ estimatedOut }) =>
            `${describeOrderedLeg(leg)}${isSwapped(leg) ? `, out ${timeOf(estimatedOut)}` : ''} (${by})`
        )
      )
  )

  const ferried = (desk.stepsTaken ?? []).flatMap(({ step, by }) =>
    ferriesOrderedBy(step, picture.ferries)
      .filter(({ origin, destination, out, block }) => out + block >= clock && [origin, destination].some(isOurs))
      .map((ferry) => ({ text: `${describeReport(ferry, timeOf)} (${by})` }))
  )

  const isAhead = ({ lost }: { lost: FlightId }): boolean =>
    (flights.get(lost)?.scheduledOut ?? -Infinity) > clock - RECENT
  const stranded = strandedAmong(picture.displaced.filter(isAhead))
  const atRisk = [
    ...(stranded > 0 ? [{ text: `${counted(stranded, 'passenger')} with no flight to go on` }] : []),
    ...[...flights.values()]
      .filter(({ phase }) => phase === 'uncovered')
      .flatMap(({ id, scheduledOut }) => on(id, () => `No aircraft, due out ${timeOf(scheduledOut)}`)),
    ...picture.flights.flatMap((flight) => {
      const { id, phase, origin, destination, divertedTo, estimatedIn } = flight
      const concernsUs = [origin, destination, divertedTo ?? origin].some(isOurs)
      return phase === 'diverted' && concernsUs && estimatedIn > clock - RECENT
        ? { flight: id, text: `${route(flight)} ${sentence(fateOf(flight) ?? phase)}` }
        : []
    }),
    ...(advice?.limitsAtRisk ?? []).flatMap(({ flight, rule, chance }) =>
      on(flight, () => sentence(`${percent(chance)} chance of overrunning its ${LIMIT_NAMES[rule]}`))
    ),
    ...waiting
      .filter((flight) => delayOf(flight) >= LONG_DELAY)
      .flatMap((flight) =>
        on(
          flight.id,
          () =>
            `${duration(delayOf(flight))} late, ${isOverdue(flight, clock) ? 'overdue' : `out ${timeOf(flight.estimatedOut)}`}`
        )
      )
  ]

  const standing = desk.standing.map((order) => ({
    text: `Standing order: ${describeStandingOrder(order)} (${order.by})`
  }))

  return [
    { title: 'Open', lines: open, empty: 'Nothing is waiting for a decision.' },
    { title: 'Ordered', lines: [...rerouted, ...ferried, ...ordered], empty: 'No order is still to be carried out.' },
    {
      title: 'At risk',
      lines: atRisk,
      empty: 'No flight is without an aircraft, diverted, near a limit or an hour late.'
    },
    {
      title: 'In force',
      lines: [...inForce(picture), ...standing],
      empty: 'No stop, rate, outage, change of teams or standing order.'
    }
  ]
}

export function handoverText(heading: string, sections: readonly Section[]): string {
  const lineOf = ({ flight, text }: Line): string => `- ${flight ? `${flightName(flight)} ` : ''}${text}`
  const parts = sections.map(({ title, lines, empty }) =>
    [title, ...(lines.length > 0 ? lines.map(lineOf) : [empty])].join('\n')
  )
  return [heading, ...parts].join('\n\n')
}
