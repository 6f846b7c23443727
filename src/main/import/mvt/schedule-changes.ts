import { flightName } from '@shared/model/flight'
import { MINUTES_PER_DAY, toIso, utcClock, type Instant } from '@shared/model/time'
import { readingsOf, wallTime } from '../airports/local-time'
import { parseDesignator } from '../flights/designator'
import { isRegistration } from '../flights/tails'
import { quote } from '../notices'
import { isSameAirline } from './airlines'
import { place } from './claims'
import { Unusable, type ExpectedFlight, type MessageDesk, type Reading } from './desk'
import { FURTHEST_FROM_CLOCK, isDated, legsNamed, legsUpTo } from './match'
import { parseTime } from './parse'
import { DESIGNATOR, plainLine } from './split'

const ACTION = /^(NEW|CNL|RIN|RPL|TIM|EQT|CON|RRT|FLT|ADM)(?:[ /][A-Z /]*)?$/
const FLIGHT = new RegExp(
  `^(${DESIGNATOR})((?:/\\d{1,4}[A-Z]?)*?) ?/ ?(\\d\\d?(?:[A-Z]{3}(?:\\d\\d){0,2})?)(?: (.*))?$`
)
const ROUTE = /^[A-Z]{3,4}([/-][A-Z]{3,4})+|^[A-Z]{6}\b/
const STOP = '([A-Z]{3,4}) ?(\\d{4,6})((?:/\\w+)*)'
const LEG = new RegExp(`^${STOP} ${STOP}(?: |$)`)
const EQUIPMENT = /^[A-Z] [A-Z\d]{3,4}\b/
const SEQUENCE = /^\d\d[A-Z]{3}\d{5}[CE]\d{3}/
/** Any further, and the date is more likely one that has passed. */
const FURTHEST_WITH_MONTH = 183 * MINUTES_PER_DAY

/** Each sub-message as a message of its own, under the heading that they share. */
export function subMessagesOf(text: string): string[] {
  const lines = text.split('\n')
  const plain = lines.map(plainLine)
  const first = plain.findIndex((line) => ACTION.test(line))
  if (first < 0) return [text]
  const parts: string[][] = [[]]
  let remarks = false
  for (let at = first; at < lines.length; at++) {
    const begins: boolean = ACTION.test(plain[at]) && (!remarks || FLIGHT.test(plain[at + 1] ?? ''))
    if (begins) parts.push([])
    remarks = /^SI\b/.test(plain[at]) || (remarks && !begins && plain[at] !== '//')
    if (plain[at] !== '//') parts[parts.length - 1].push(lines[at])
  }
  return parts.slice(1).map((part) => [...lines.slice(0, first), ...part].join('\n'))
}

/** A flight may be cancelled, reinstated and cancelled again in the same words, unless they have a sequence reference. */
export function mayRecur(lines: readonly string[]): boolean {
  return lines.some((line) => /^(CNL|RIN)\b/.test(line)) && !lines.some((line) => SEQUENCE.test(line))
}

/** Whether its last sub-message lacks a line that it needs, or gives a route that may have another leg. */
export function mayGoOn(lines: readonly string[]): boolean {
  const at = lines.findLastIndex((line) => ACTION.test(line))
  const last = lines.at(-1) ?? ''
  if (at < 0) return true
  if (last === '//' || lines.slice(at).some((line) => /^SI\b/.test(line))) return false
  if (/^(NEW|RPL|RRT)/.test(lines[at])) return true
  return at === lines.length - 1 || (/^(TIM|EQT|CON)/.test(lines[at]) && FLIGHT.test(last) && !LEG.test(last))
}

/** Whether it names a date to come, and so may be waiting for that date's schedule. */
export function isDatedAfter(text: string, clock: Instant): boolean {
  const lines = text.split('\n').map(plainLine)
  const date = lines.some((line) => ACTION.test(line)) && lines.map((line) => FLIGHT.exec(line)?.[3]).find(Boolean)
  if (!date) return false
  const furthest = /[A-Z]/.test(date) ? FURTHEST_WITH_MONTH : FURTHEST_FROM_CLOCK
  for (let ahead = MINUTES_PER_DAY; ahead <= furthest; ahead += MINUTES_PER_DAY)
    if (isDated(toIso(clock + ahead), date)) return true
  return false
}

/** The legs of the dated flights on a flight line, or those of them between the stations that it names. */
function legsOn(line: string, desk: MessageDesk, local: boolean): ExpectedFlight[] {
  const [, written, more, date, rest = ''] = FLIGHT.exec(line) ?? []
  const { carrier = null, number = '' } = parseDesignator(written) ?? {}
  const numbers = [number, ...more.split('/').flatMap((each) => parseDesignator(each)?.number ?? [])]
  const route = ROUTE.exec(rest)?.[0]
  const stations = (route?.length === 6 ? [route.slice(0, 3), route.slice(3)] : route?.split(/[/-]/))?.map((code) =>
    desk.stationOf(code)
  )
  return numbers.flatMap((each) => {
    const own = legsNamed(desk, carrier ?? '', each)
    const isOnDate = (leg: ExpectedFlight | undefined): boolean =>
      leg !== undefined && isDated(local ? leg.date : toIso(leg.scheduledOut), date)
    const dated = own.filter((leg) => isOnDate(legsUpTo(leg, own).at(-1)))
    if (dated.length === 0)
      throw new Unusable(`There is no flight ${carrier}${each} on ${date} in ${local ? 'local time' : 'UTC'}`)
    if (!stations) return dated
    const from = dated.findIndex(({ origin }) => origin === stations[0])
    const to = dated.findLastIndex(({ destination }) => destination === stations.at(-1))
    if (from < 0 || to < from) throw new Unusable(`${carrier}${each} does not fly ${stations.join('–')}`)
    return dated.slice(from, to + 1)
  })
}

interface NewTimes {
  origin: string
  destination: string
  out: string
  in: string
}

function newTimesIn(lines: readonly string[], desk: MessageDesk): NewTimes[] {
  return lines.flatMap((line) => {
    const [, origin, out, , destination, arrival] = LEG.exec(line) ?? []
    return origin ? { origin: desk.stationOf(origin), destination: desk.stationOf(destination), out, in: arrival } : []
  })
}

function instantOf(written: string, zone: string, near: Instant, after?: Instant): Instant {
  const time = parseTime(written)
  if (!time) throw new Unusable(`${quote(written)} cannot be read: a time is hhmm or ddhhmm`)
  return readingsOf(zone, place(time, wallTime(zone, near), after && wallTime(zone, after)))[0]
}

/** A new time is entered as an estimate, so that delay is still counted from the time that was sold. */
function retime(leg: ExpectedFlight, times: NewTimes, zoneOf: (station: string) => string, reading: Reading): void {
  // A bare clock is more likely many hours later than many hours sooner.
  const out = instantOf(times.out, zoneOf(leg.origin), leg.scheduledOut + MINUTES_PER_DAY / 4)
  const arrival = instantOf(times.in, zoneOf(leg.destination), out, out)
  if (
    out === leg.scheduledOut &&
    arrival === leg.scheduledIn &&
    leg.estimatedOut === out &&
    leg.estimatedIn === arrival
  )
    return
  const sameBlock = arrival - out === leg.estimatedIn - leg.estimatedOut && out >= leg.scheduledOut
  const words = `${leg.origin}–${leg.destination} retimed to ${utcClock(out)}–${utcClock(arrival)}`
  const entered = reading.enter({ kind: 'estimate', flight: leg.id, out, ...(!sameBlock && { in: arrival }) }, words)
  if (entered && out < leg.scheduledOut)
    reading.cautions.push(
      `${flightName(leg.id)} is still planned at ${utcClock(leg.scheduledOut)}: only a new schedule brings a flight forward.`
    )
}

function registrationIn(lines: readonly string[], desk: MessageDesk): string | undefined {
  const words =
    lines
      .find((line) => EQUIPMENT.test(line))
      ?.split(' ')
      .slice(2) ?? []
  // The configuration comes first, and C12Y150 or FCYML is no registration.
  const isOne = (word: string, at: number): boolean =>
    desk.tailOf(word) !== null ||
    (at > 0 ? /^[A-Z\d]{1,2}-?[A-Z\d]{3,6}$/.test(word) : word.includes('-') && isRegistration(word))
  return words.findLast(isOne)
}

const NEEDS_SCHEDULE = 'Import a schedule that has it'

export function renumbers(text: string): boolean {
  return /^\s*FLT\b/im.test(text) && text.split('\n').some((line) => ACTION.exec(plainLine(line))?.[1] === 'FLT')
}

/** The legs keep their names on the desk, since orders and reports refer to them. Messages may use either number. */
function renumber(legs: ExpectedFlight[], named: readonly string[], desk: MessageDesk, reading: Reading): void {
  const [, , , date, rest = ''] = FLIGHT.exec(named[0]) ?? []
  const [, written, , newDate] = FLIGHT.exec(rest.replace(ROUTE, '').trim()) ?? FLIGHT.exec(named[1] ?? '') ?? []
  const { carrier, number } = parseDesignator(written ?? '') ?? {}
  if (!carrier || !number) throw new Unusable('It has no new flight such as XX215/31JAN26')
  const [{ id, carrier: own }] = legs
  if (!isSameAirline(own, carrier) || parseInt(newDate) !== parseInt(date) || monthsDiffer(date, newDate))
    throw new Unusable(`A message cannot move a flight to another airline or date. ${NEEDS_SCHEDULE}`)
  const clashes = (other: ExpectedFlight): boolean =>
    !legs.includes(other) && legs.some((leg) => leg.date === other.date && leg.origin === other.origin)
  const taken = legsNamed(desk, carrier, number).find(clashes)
  if (taken) throw new Unusable(`${carrier}${number} already leaves ${taken.origin} on that date`)
  for (const leg of legs) desk.renumber(leg.id, number)
  reading.words.push(`now flies as ${carrier}${number}`)
  reading.cautions.push(`Messages under either number reach it. It is still shown as ${flightName(id)}.`)
}

function monthsDiffer(...dates: string[]): boolean {
  return new Set(dates.flatMap((date) => /[A-Z]{3}/.exec(date) ?? [])).size > 1
}

/** Enters one sub-message of an ASM. */
export function readScheduleChange(all: readonly string[], desk: MessageDesk, reading: Reading): void {
  const at = all.findIndex((line) => ACTION.test(line))
  if (at < 0) throw new Unusable('It has no action such as CNL or TIM')
  const action = all[at].slice(0, 3)
  const local = all.slice(0, at).some((line) => /^(LT|LOCAL)$/.test(line))
  const remarks = all.findIndex((line, index) => index > at && /^SI\b/.test(line))
  const lines = all.slice(at + 1, remarks < 0 ? undefined : remarks).map((line) => line.replace(/ ?=$/, ''))
  const named = lines.filter((line) => FLIGHT.test(line) && !LEG.test(line))
  if (named.length === 0) throw new Unusable('It has no flight line such as XX214/31JAN26')
  if (action === 'NEW') throw new Unusable(`A message cannot add a flight. ${NEEDS_SCHEDULE}`)

  const legs = (action === 'FLT' ? named.slice(0, 1) : named).flatMap((line) => legsOn(line, desk, local))
  reading.flight = legs[0].id
  if (action === 'FLT') return renumber(legs, named, desk, reading)
  if (action === 'ADM') return void reading.words.push('an administrative change, which leaves the operation as it is')
  if (action === 'CNL' || action === 'RIN') {
    const [kind, done] =
      action === 'CNL' ? (['cancellation', 'cancelled'] as const) : (['reinstatement', 'reinstated'] as const)
    for (const leg of legs)
      reading.enter(
        { kind, flight: leg.id },
        `${leg.number === legs[0].number ? '' : `${flightName(leg.id)} `}${leg.origin}–${leg.destination} ${done}`
      )
    return
  }

  const retimed = newTimesIn(lines, desk).map((times) => {
    const leg = legs.find(({ origin, destination }) => origin === times.origin && destination === times.destination)
    if (leg) return { leg, times }
    throw new Unusable(`A message cannot add the leg ${times.origin}–${times.destination}. ${NEEDS_SCHEDULE}`)
  })
  const registration = registrationIn(lines, desk)
  const changesAircraft = action === 'EQT' || action === 'CON'
  if (changesAircraft && !registration) throw new Unusable('It names no registration, so the aircraft stays as it is')
  if (!changesAircraft && retimed.length === 0) throw new Unusable('It has no leg line such as FRA312330 VIE010050')

  // These two give the whole of the flight's route.
  const dropped =
    action === 'RPL' || action === 'RRT' ? legs.filter((leg) => !retimed.some((each) => each.leg === leg)) : []
  for (const leg of dropped)
    reading.enter({ kind: 'cancellation', flight: leg.id }, `${leg.origin}–${leg.destination} cancelled`)
  if (registration) for (const leg of legs) if (!dropped.includes(leg)) reading.assign(leg, registration)
  for (const { leg, times } of retimed) retime(leg, times, (station) => (local ? desk.zoneOf(station) : 'UTC'), reading)
  if (reading.reports.length + reading.faults.length === 0) throw new Unusable('The flight already stands as it says')
}
