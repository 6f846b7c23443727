import type { Flight } from '@shared/model/flight'
import { midnightUtc, type IsoDate, type Minutes } from '@shared/model/time'
import { Dice } from './dice'
import { AIRPORTS, CARRIER } from './network'
import type { Line } from './timetable'

/** Slows every airport near its centre, most at its peak (minutes after midnight UTC). */
export interface Storm {
  centre: string
  peak: Minutes
  hours: number
  minutes: Minutes
}

const STORM_RADIUS_DEGREES = 3.5
const CANCELLING_WEATHER = 15

function weatherAt(storms: Storm[], airport: string, time: Minutes): Minutes {
  const here = AIRPORTS[airport]
  return storms.reduce((sum, { centre, peak, hours, minutes }) => {
    const away = Math.hypot(here.latitude - AIRPORTS[centre].latitude, here.longitude - AIRPORTS[centre].longitude)
    return sum + minutes * Math.exp(-((away / STORM_RADIUS_DEGREES) ** 2) - ((time - peak) / (30 * hours)) ** 2)
  }, 0)
}

function randomStorms(dice: Dice): Storm[] {
  return Array.from({ length: dice.between(2, 4) }, () => ({
    centre: dice.pick([...Object.keys(AIRPORTS), 'STL', 'STL', 'PIT', 'PIT', 'SLC']),
    peak: dice.between(15 * 60, 24 * 60),
    hours: dice.between(2, 5),
    minutes: dice.longTailed(22, 0.5)
  }))
}

/** Out and back are cancelled together, which leaves the aircraft at its hub. */
function cancelledLegs({ legs }: Line, storms: Storm[], dice: Dice): Set<number> {
  const cancelled = new Set<number>()
  for (let at = 1; at + 2 < legs.length; at += 2) {
    const { origin, destination, out } = legs[at]
    const weather = weatherAt(storms, origin, out) + weatherAt(storms, destination, legs[at].in)
    if (dice.chance(weather > CANCELLING_WEATHER ? 0.06 : 0.006)) cancelled.add(at).add(at + 1)
  }
  return cancelled
}

function fly(line: Line, date: IsoDate, storms: Storm[], dice: Dice): Flight[] {
  const midnight = midnightUtc(date)
  const cancelled = cancelledLegs(line, storms, dice)
  let arrived = -Infinity
  return line.legs.map((leg, at) => {
    const flight: Flight = {
      id: `${CARRIER}${leg.number}/${date}/${leg.origin}`,
      carrier: CARRIER,
      number: String(leg.number),
      date,
      tail: line.tail,
      aircraft: line.tail,
      origin: leg.origin,
      destination: leg.destination,
      scheduledOut: midnight + leg.out,
      scheduledIn: midnight + leg.in,
      aircraftType: line.fleet.type,
      seats: line.fleet.seats,
      minimumTurn: line.fleet.turn,
      status: 'cancelled',
      actualOut: null,
      actualIn: null
    }
    if (cancelled.has(at)) return flight
    const ready = Math.max(leg.out + dice.normal(-3, 2.5), arrived + line.fleet.turn + dice.normal(2, 4))
    const mishap = dice.chance(0.17) ? Math.min(dice.longTailed(12, 0.95), 200) : 0
    const out = Math.round(ready + mishap + weatherAt(storms, leg.origin, ready) * dice.longTailed(0.8, 0.45))
    const block = leg.in - leg.out
    const holding = weatherAt(storms, leg.destination, out + block) * dice.longTailed(0.5, 0.5)
    arrived = Math.round(out + block * dice.normal(0.93, 0.025) + dice.longTailed(4, 0.75) + holding)
    return { ...flight, status: 'flown', actualOut: midnight + out, actualIn: midnight + arrived }
  })
}

/** A day as flown: mishaps with a long tail, weather that neighbours share, and delay passed down each rotation. */
export function recordedFlights(lines: Line[], date: IsoDate, storms: Storm[]): Flight[] {
  const dice = new Dice(`record ${date}`)
  const weather = [...storms, ...randomStorms(dice)]
  return lines.flatMap((line) => fly(line, date, weather, dice))
}
