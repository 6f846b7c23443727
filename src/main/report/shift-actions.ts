import { groupBy } from '@shared/group-by'
import type { Board, Picture } from '@shared/views/desk'
import { flightName } from '@shared/model/flight'
import type { KnownFlight, ListedLeg } from '@shared/model/known'
import { ferriesOrderedBy, ferryLeg, orderedLegs } from '@shared/model/recovery'
import type { Entry } from '@shared/model/shift'
import { inZone, stationClock, utcClock } from '@shared/model/time'
import { NOOP } from '@shared/model/window'
import { actionLabel } from '@shared/wording/figures'
import { describeOrderedLeg, FERRY_ORDER } from '@shared/wording/steps'
import type { Exported } from './exported'
import { onNewPage, table, text } from './pdf/blocks'
import { toPdf } from './pdf/document'

export interface Order {
  flight: ListedLeg & Pick<KnownFlight, 'phase'>
  decision: Pick<Entry<'decision'>, 'action' | 'by' | 'at' | 'reason'>
}

/** The decided actions and recovery steps that stations have still to carry out, by departure. */
export function ordersOf(
  picture: Picture,
  decisions: readonly Entry<'decision'>[],
  steps: readonly Entry<'step'>[]
): Order[] {
  const byFlight = new Map(decisions.map((decision) => [decision.flight, decision]))
  const orders = picture.flights.flatMap((flight) => {
    const decision = byFlight.get(flight.id)
    return decision && decision.action !== NOOP && flight.phase === 'scheduled' ? { flight, decision } : []
  })
  const flights = new Map(picture.flights.map((flight) => [flight.id, flight]))
  const taken = steps.filter(({ verdict }) => verdict === 'accepted')
  const last = new Map(taken.flatMap((entry) => orderedLegs(entry.step).map((leg) => [leg.flight, { leg, entry }])))
  const rerouted = [...last.values()].flatMap(({ leg, entry }): Order | [] => {
    const flight = flights.get(leg.flight)
    const toCome = leg.after.out === null ? (flight?.scheduledOut ?? 0) >= picture.clock : flight?.phase === 'scheduled'
    return flight && toCome ? { flight, decision: { ...entry, action: describeOrderedLeg(leg) } } : []
  })
  const ferried = taken.flatMap((entry) =>
    ferriesOrderedBy(entry.step, picture.ferries)
      .filter(({ out }) => out >= picture.clock)
      .map((ferry): Order => ({
        flight: { ...ferryLeg(ferry), phase: 'scheduled' },
        decision: { ...entry, action: FERRY_ORDER }
      }))
  )
  return [...rerouted, ...ferried, ...orders].sort((a, b) => a.flight.estimatedOut - b.flight.estimatedOut)
}

/** A page for each station, on its own clock. */
export function actionListPdf(board: Board, picture: Picture, orders: readonly Order[]): Promise<Exported> {
  const stations = [...groupBy(orders, ({ flight }) => flight.origin)].sort(([a], [b]) => a.localeCompare(b))
  const content = stations.flatMap(([code, own], page) => {
    const { name, zone } = board.airports[code]
    const local = (instant: number): string => stationClock(instant, zone).slice(0, 5)
    // Tomorrow's flight has the number and the time of today's.
    const dated = (instant: number): string =>
      inZone(instant, zone).toFormat(inZone(instant, zone).toISODate() === board.date ? 'HH:mm' : 'd LLL HH:mm')
    const rows = own.map(({ flight, decision }) => {
      const team = picture.bookings.find((booking) => booking.flight === flight.id)
      return [
        flightName(flight.id),
        flight.tail ?? '',
        flight.destination,
        dated(flight.scheduledOut),
        flight.phase === 'cancelled' ? '' : `${local(flight.estimatedOut)} (${utcClock(flight.estimatedOut)})`,
        actionLabel(decision.action),
        team ? `${team.resource} ${local(team.slot[0])}–${local(team.slot[1])}` : '',
        `${decision.by ?? 'Policy'}, ${local(decision.at)}`,
        decision.reason
      ]
    })
    const columns = ['Flight', 'Aircraft', 'To', 'Scheduled', 'Expected', 'Action', 'Team', 'Ordered by', 'Note']
    const title = text(`${code} action list${name ? ` · ${name}` : ''}`, 'title')
    const asOf = `${stationClock(picture.clock, zone)} (${utcClock(picture.clock)})`
    return [
      page === 0 ? title : onNewPage(title),
      text(
        `${board.carrier} ${board.date}, as of ${asOf}. Times are local. Expected departures include the action.`,
        'subtitle'
      ),
      table(
        { columns, rows },
        { words: columns.map((_, index) => index), widths: columns.map((column) => (column === 'Note' ? '*' : 'auto')) }
      )
    ]
  })
  return toPdf({ title: `${board.carrier} ${board.date} action lists`, landscape: true, content })
}
