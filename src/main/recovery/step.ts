import { rotationKey } from '@main/operation/aircraft-changes'
import { displacedIn } from '@main/operation/displaced'
import { seatsOf } from '@main/operation/fleet'
import { headcount } from '@main/operation/itineraries'
import type { Outlook } from '@main/operation/outlook'
import { startOf } from '@main/operation/whereabouts'
import type { Aircraft } from '@shared/model/aircraft'
import { strandedAmong } from '@shared/model/displaced'
import { bySchedule, flightName } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import type { MovedLeg, RecoveryStep } from '@shared/model/recovery'
import type { Report } from '@shared/model/report'
import { clockSeenFrom, utcClock, type Instant, type Minutes } from '@shared/model/time'
import { sum } from '@shared/statistics'
import { counted, money } from '@shared/wording/figures'
import { describeReport } from '@shared/wording/log'
import type { Cut } from './cutting'
import { mendedBy } from './faults'
import type { Price } from './pricing'
import { delayOf, flies } from './supposing'

const [LEAST_FEAR, LEAST_HARM]: Minutes[] = [15, 30]

const listed = (items: string[]): string => new Intl.ListFormat('en-GB').format(items)
const names = (flights: readonly KnownFlight[]): string => listed([...new Set(flights.map(({ id }) => flightName(id)))])

/** A lead time before the first leg that it changes or adds is due out, or now if that has passed. */
export function deadlineOf({ clock, operation }: Outlook, { changed, ferries }: Cut): Instant {
  const due = Math.min(...changed.map(({ scheduledOut }) => scheduledOut), ...ferries.map(({ out }) => out))
  return Math.max(due - operation.settings.planning.lead, clock)
}

function movedLegs(before: Outlook, after: Outlook, cut: Cut): MovedLeg[] {
  return before.flights.flatMap((was) => {
    const now = after.byId.get(was.id) ?? was
    if (!cut.rotations.has(rotationKey(was)) || !(flies(was) || flies(now) || cut.cancelled.includes(was))) return []
    const leg = {
      flight: was.id,
      before: { aircraft: was.aircraft, out: flies(was) ? was.estimatedOut : null },
      after: flies(now) ? { aircraft: now.aircraft, out: now.estimatedOut } : { aircraft: null, out: null }
    }
    return leg.before.aircraft === leg.after.aircraft && leg.before.out === leg.after.out ? [] : leg
  })
}

function troubleIn(before: Outlook, after: Outlook, cut: Cut, { saving, forecast }: Price): string[] {
  const ahead = before.flights.filter((leg) => cut.rotations.has(rotationKey(leg)) && leg.actualOut === null)
  const uncovered = ahead.filter(({ phase }) => phase === 'uncovered')
  if (uncovered.length > 0) return [`There is no aircraft for ${names(uncovered)}.`]
  const [worst] = ahead
    .filter((leg) => delayOf(leg) > delayOf(after.byId.get(leg.id) ?? leg))
    .sort((a, b) => delayOf(b) - delayOf(a))
  if (cut.changed.length === cut.held.length) return []
  // The estimates take a flight that is overdue to leave at once. What is feared of it may be the real reason.
  const feared = (leg: KnownFlight): number => forecast(leg) - delayOf(leg)
  const doubtful = cut.changed
    .filter(flies)
    .sort((a, b) => feared(b) - feared(a))
    .at(0)
  if (saving > 0 && doubtful && feared(doubtful) > Math.max(worst ? delayOf(worst) : 0, LEAST_FEAR)) {
    const late = `about ${forecast(doubtful)} min late on ${rotationKey(doubtful)}`
    return [`${flightName(doubtful.id)} is forecast to leave ${doubtful.origin} ${late}.`]
  }
  if (!worst) return saving > 0 ? [`${names(cut.changed.slice(0, 1))} is likely to leave late.`] : []
  return [`${flightName(worst.id)} would leave ${worst.origin} ${delayOf(worst)} min late on ${rotationKey(worst)}.`]
}

function describeFerry({ clock, byId, operation }: Outlook, ferry: Cut['ferries'][number]): string {
  const order = `${describeReport(ferry, (time) => clockSeenFrom(clock, time))}, for ${money(ferry.cost ?? 0, operation.settings.currency)}.`
  const inbound = byId.get(ferry.after ?? '')
  return inbound?.divertedTo === ferry.origin && inbound.destination === ferry.destination
    ? `${order} If ${flightName(inbound.id)} can go on with its passengers, report that instead.`
    : order
}

/** The leg that comes off worst, where that is more than a controller would pass over. */
function harmIn(before: Outlook, after: Outlook): string[] {
  const later = (leg: KnownFlight): Minutes => (flies(leg) ? delayOf(after.byId.get(leg.id) ?? leg) - delayOf(leg) : 0)
  const worst = before.flights.reduce((most, leg) => (later(leg) > later(most) ? leg : most))
  return later(worst) >= LEAST_HARM ? [`${flightName(worst.id)} leaves ${later(worst)} min later for it.`] : []
}

function reasonFor(before: Outlook, after: Outlook, cut: Cut, price: Price): string {
  const takes = [...cut.rotations].flatMap(([aircraft, legs]) => {
    const taken = legs.filter((leg) => rotationKey(leg) !== aircraft || !flies(leg))
    if (taken.length === 0) return []
    return `${aircraft} takes ${taken.length > 2 ? `${names([taken[0]])} and ${counted(taken.length - 1, 'later leg')}` : names(taken)}`
  })
  const mended = mendedBy(before, after, cut).map((miss) => `${miss}.`)
  const sentences = mended.length > 0 ? mended : troubleIn(before, after, cut, price)
  sentences.push(...harmIn(before, after), ...cut.ferries.map((ferry) => describeFerry(before, ferry)))
  if (takes.length > 0) sentences.push(`${takes.join('; ')}.`)
  if (cut.cancelled.length > 0) {
    const parties = displacedIn(after).filter(({ lost }) => cut.cancelled.some(({ id }) => id === lost))
    const stranded = strandedAmong(parties)
    const rebooked = counted(headcount(parties) - stranded, 'passenger')
    sentences.push(`Cancel ${names(cut.cancelled)}: ${rebooked} rebooked, ${stranded} stranded.`)
  }
  for (const { flight, out } of cut.held)
    sentences.push(`Hold ${flightName(flight.id)} until ${utcClock(out)}, so that another flight has its place.`)
  const minutes = sum(before.flights.map(delayOf)) - sum(after.flights.map(delayOf))
  if (minutes > 0) sentences.push(`It takes ${minutes.toLocaleString('en-US')} min off the estimated delays.`)
  if (minutes < 0) sentences.push(`It adds ${(-minutes).toLocaleString('en-US')} min to the estimated delays.`)
  return sentences.join(' ')
}

function uncheckedIn(outlook: Outlook, cut: Cut, moved: KnownFlight[]): RecoveryStep['unchecked'] {
  const { operation } = outlook
  const aircraft = [...cut.rotations.keys()].map((name) => operation.fleet.get(name))
  const crewed =
    cut.ferries.length === 0 &&
    [...cut.changed, ...moved].every(({ id }) => operation.rules.get(id)?.crewLatestOut !== undefined)
  const visits = [...operation.fleet.values()].some(({ maintenance }) => maintenance.length > 0)
  const unchecked: RecoveryStep['unchecked'] = crewed ? [] : ['crews']
  if (!visits) unchecked.push('maintenance')
  if (moved.some((flight) => seatsOf(flight, operation.settings) === null)) unchecked.push('seats')
  if (moved.length > 0 && aircraft.some((one) => !one?.family)) unchecked.push('aircraft types')
  const ends = cut.ferries.flatMap(({ origin, destination }) => [origin, destination])
  if (ends.some((code) => operation.settings.airports[code]?.curfew)) unchecked.push("the ferry's curfews")
  const isPlaced = ({ tail, maintenance }: Aircraft): boolean =>
    maintenance.some(({ airport }) => airport !== null) || startOf(outlook, tail) !== undefined
  if (aircraft.some((one) => one && !isPlaced(one))) unchecked.unshift('where the spare is')
  return unchecked
}

function kindOf({ cancelled, ferries }: Cut, moved: KnownFlight[]): RecoveryStep['kind'] {
  if (cancelled.some(flies)) return 'cancel'
  if (ferries.length > 0) return 'ferry'
  return moved.length > 0 ? 'swap' : cancelled.length > 0 ? 'cancel' : 'retime'
}

export function stepOf(before: Outlook, after: Outlook, found: Cut, reports: Report[], price: Price): RecoveryStep {
  // So that a step reads the same however it was come by.
  const cut = { ...found, rotations: new Map([...found.rotations].sort(([a], [b]) => (a < b ? -1 : 1))) }
  const moved = [...cut.rotations].flatMap(([aircraft, legs]) => legs.filter((leg) => rotationKey(leg) !== aircraft))
  moved.sort((a, b) => a.scheduledOut - b.scheduledOut)
  const kind = kindOf(cut, moved)
  const parts = reports.flatMap((report) => {
    if (report.kind === 'aircraftChange') return `${report.flight}>${report.tail}`
    if (report.kind === 'ferry') return `${report.tail}>${report.destination}`
    return 'flight' in report && (report.kind === 'cancellation' || kind === 'retime') ? report.flight : []
  })
  const served = kind === 'ferry' ? cut.changed.filter((leg) => !flies(leg)).sort(bySchedule) : []
  const flights = [...served, ...cut.cancelled, ...cut.held.map(({ flight }) => flight), ...moved]
  return {
    id: [kind, ...parts].join(' '),
    kind,
    flights: [...new Set(flights.length > 0 ? flights : cut.changed.toSorted(bySchedule))].map(({ id }) => id),
    aircraft: [...cut.rotations.keys()],
    legs: movedLegs(before, after, cut),
    reports,
    saving: Math.round(price.saving),
    chance: price.chance,
    decideBy: deadlineOf(before, cut),
    reason: reasonFor(before, after, cut, price),
    unchecked: uncheckedIn(before, cut, moved),
    ...(mendedBy(before, after, cut).length > 0 && { needed: true })
  }
}
