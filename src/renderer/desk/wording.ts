import { flightName } from '@shared/model/flight'
import type { KnownFlight, ListedLeg } from '@shared/model/known'
import type { ShiftSpec } from '@shared/model/shift'
import {
  clockSeenFrom,
  datedClock,
  inZone,
  midnightUtc,
  stationClock,
  utcClock,
  type Instant,
  type IsoDate,
  type Minutes
} from '@shared/model/time'
import { NOOP, type Action, type Limit } from '@shared/model/window'
import { actionLabel, LIMIT_NAMES } from '@shared/wording/figures'
import { limitTime } from './lateness'

export const SOURCE_NAMES: Record<ShiftSpec['source'], string> = {
  recorded: 'Recorded day',
  paper: "Paper's noise",
  live: 'Live'
}

export function actionName(name: string): string {
  return name === NOOP ? 'No action' : actionLabel(name)
}

/** Short marks for the timeline: `S` for SURGE, `H10` for HOLD_10. They grow until no two are alike. */
export function actionCodes(actions: readonly Pick<Action, 'name'>[]): Map<string, string> {
  const codes = new Map<string, string>()
  for (const { name } of actions) {
    if (name === NOOP) continue
    const words = name.toUpperCase().match(/\p{L}+|\d+/gu) ?? [name]
    const cut = (letters: number): string =>
      words.map((word, index) => (/\d/.test(word) ? word : word.slice(0, [letters, 1][index] ?? 0))).join('')
    const taken = new Set(codes.values())
    codes.set(name, [cut(1), cut(2), cut(3)].find((code) => !taken.has(code)) ?? name)
  }
  return codes
}

/** `10 min quicker turn, one surge team` */
export function describeAction({ minutes, airMinutes = 0, resource }: Action): string {
  const parts = [
    minutes < 0 && `${-minutes} min quicker turn`,
    minutes > 0 && `leaves ${minutes} min later`,
    airMinutes !== 0 && `${Math.abs(airMinutes)} min ${airMinutes < 0 ? 'less' : 'more'} in the air`,
    resource !== undefined && `one ${resource} team`
  ]
  return parts.filter(Boolean).join(', ') || 'leaves the flight as it is'
}

/** `45 min`, `2 h 05` */
export function duration(minutes: Minutes): string {
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60]
  if (hours === 0) return `${rest} min`
  return rest === 0 ? `${hours} h` : `${hours} h ${String(rest).padStart(2, '0')}`
}

/** `Fri 2 Jan 2015` */
export function dateName(date: IsoDate): string {
  return inZone(midnightUtc(date), 'UTC').toFormat('ccc d LLL yyyy')
}

/** `16:00Z (10:00 CST)` */
export function bothClocks(clock: Instant, instant: Instant, zone: string): string {
  return `${clockSeenFrom(clock, instant)} (${stationClock(instant, zone)})`
}

export { datedClock }

export function route({ origin, destination }: ListedLeg): string {
  return `${origin}→${destination}`
}

/** Why a leg does not fly as planned. Null if it does. */
export function fateOf({ phase, noAircraft, divertedTo }: KnownFlight): string | null {
  if (phase === 'uncovered') return 'no aircraft'
  if (phase === 'cancelled') return noAircraft ? 'cancelled: no aircraft' : 'cancelled'
  if (phase === 'diverted') return divertedTo ? `diverted to ${divertedTo}` : 'diverted'
  return null
}

/** `WN1207 MDW→DEN` */
export function flightTitle(flight: ListedLeg): string {
  return `${flightName(flight.id)} ${route(flight)}`
}

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

/** `Crew limit, out by 16:40Z` */
export function describeLimit(flight: KnownFlight, limit: Limit): string {
  const name = limit.rule ? LIMIT_NAMES[limit.rule] : 'limit'
  return `${sentence(name)}, ${limit.on === 'departure' ? 'out' : 'in'} by ${utcClock(limitTime(flight, limit))}`
}

/** For not following the advice. */
export const USUAL_REASONS = ['Station request', 'Crew', 'Gate needed', 'Maintenance', 'Air traffic control', 'Weather']

/** A cause from elsewhere, made fit to stand among other sentences. */
export function withFullStop(text: string): string {
  return text.trimEnd().replace(/(?<![.!?…])$/, '.')
}
