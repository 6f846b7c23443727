import { MINUTES_PER_DAY, utcClock, type Instant, type Minutes } from '@shared/model/time'
import { clockOf, dayOf } from '../airports/local-time'
import { dayOfMonth, type ExpectedFlight } from './match'
import { Unusable, type Message, type MessageTime } from './parse'

/** Allowances for a message that gives a wheels time and no gate time. */
const TAXI_OUT: Minutes = 15
const TAXI_IN: Minutes = 6

/** How far along a flight was when a time was given. A later stage knows better, whatever the order of arrival. */
export const STAGE = { beforeLeaving: 0, onLeaving: 1, underWay: 2, fromWheels: 3, atGate: 4 }

/** What one message says of one gate time. */
export interface Claim {
  end: 'out' | 'in'
  kind: 'estimate' | 'actual'
  time: Instant
  stage: number
  correction: boolean
  sent: Instant | null
  /** For people: `on-block 01:24Z expected (touchdown 01:18Z and 6 min to taxi)`. */
  words: string
}

function firstFrom(start: Instant, clock: Minutes): Instant {
  return start + clockOf(clock - start)
}

/** The instant nearest `near`. A bare clock that follows another event is its first showing after that. */
export function place(time: MessageTime, near: Instant, after?: Instant): Instant {
  if (time.dayOfMonth === null) return firstFrom(after ?? near - MINUTES_PER_DAY / 2, time.clock)
  for (let distance = 0; distance <= 3; distance++)
    for (const day of [dayOf(near) + distance, dayOf(near) - distance])
      if (dayOfMonth(day * MINUTES_PER_DAY) === time.dayOfMonth) return day * MINUTES_PER_DAY + time.clock
  throw new Unusable(`Day ${time.dayOfMonth} is too far from the flight`)
}

type Statement = Pick<Claim, 'kind' | 'time' | 'stage' | 'words'>

function departureOf({ times }: Message, flight: ExpectedFlight): Statement | null {
  const near = Math.max(flight.estimatedOut, flight.scheduledOut)
  const given = times.offBlock ?? times.airborne ?? times.estimatedOffBlock ?? times.estimatedAirborne
  if (!given) return null
  const kind = (times.offBlock ?? times.airborne) ? 'actual' : 'estimate'
  const wheels = given === times.airborne || given === times.estimatedAirborne
  const written = place(given, near)
  const time = wheels ? written - TAXI_OUT : written
  const stage = kind === 'estimate' ? STAGE.beforeLeaving : wheels ? STAGE.fromWheels : STAGE.atGate
  const basis = wheels ? ` (take-off ${utcClock(written)} less ${TAXI_OUT} min to taxi)` : ''
  return {
    kind,
    time,
    stage,
    words: `${kind === 'actual' ? 'off-block' : 'expected off-block'} ${utcClock(time)}${basis}`
  }
}

function arrivalOf(
  { times }: Message,
  flight: ExpectedFlight,
  departure: Statement | null,
  clock: Instant
): Statement | null {
  const wheelsTime = times.touchdown ?? times.estimatedTouchdown
  const gateTime = times.onBlock ?? (times.touchdown ? undefined : times.estimatedOnBlock)
  const touchdown = wheelsTime && place(wheelsTime, flight.estimatedIn, departure?.time)
  const time = gateTime
    ? place(gateTime, flight.estimatedIn, times.touchdown ? touchdown : departure?.time)
    : touchdown && touchdown + TAXI_IN
  if (time === undefined) return null
  // An aircraft that has only just landed is still on its way to the gate.
  const kind = times.onBlock || (times.touchdown && time <= clock) ? 'actual' : 'estimate'
  const expectedStage = departure
    ? departure.kind === 'actual'
      ? STAGE.onLeaving
      : STAGE.beforeLeaving
    : STAGE.underWay
  const stage = times.onBlock ? STAGE.atGate : times.touchdown ? STAGE.fromWheels : expectedStage
  const basis = gateTime ? '' : ` (touchdown ${utcClock(time - TAXI_IN)} and ${TAXI_IN} min to taxi)`
  return {
    kind,
    time,
    stage,
    words: `${kind === 'actual' ? 'on-block' : 'expected on-block'} ${utcClock(time)}${basis}`
  }
}

/** The gate times that a message gives. `clock` is when it was received. */
export function claimsOf(message: Message, flight: ExpectedFlight, clock: Instant): Claim[] {
  const origin = { correction: message.correction, sent: message.sent && place(message.sent, flight.estimatedOut) }
  const departure = departureOf(message, flight)
  const arrival = arrivalOf(message, flight, departure, clock)
  return [
    ...(departure ? [{ ...departure, ...origin, end: 'out' as const }] : []),
    ...(arrival ? [{ ...arrival, ...origin, end: 'in' as const }] : [])
  ]
}

/** Whether a claim that was received later replaces the one that stands. */
export function supersedes(claim: Claim, standing: Claim): boolean {
  const happened = Math.max(claim.stage, standing.stage) >= STAGE.fromWheels
  if (happened && claim.stage !== standing.stage) return claim.stage > standing.stage
  if (claim.sent !== null && standing.sent !== null && claim.sent !== standing.sent) return claim.sent > standing.sent
  if (claim.stage !== standing.stage) return claim.stage > standing.stage
  // A flight leaves and arrives once, so a plain message after a correction is the one that it corrected.
  const givenOnce = happened || claim.stage === STAGE.onLeaving
  return claim.correction || !standing.correction || !givenOnce
}
