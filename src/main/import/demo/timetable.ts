import { midnightUtc, type IsoDate, type Minutes } from '@shared/model/time'
import { offsetAt } from '../airports/local-time'
import { Dice } from './dice'
import { AIRPORTS, blockMinutes, CARRIER, FLEETS, HUBS, type Fleet } from './network'

/** Times are minutes after midnight UTC, the same every day. */
interface TimetableLeg {
  number: number
  origin: string
  destination: string
  out: Minutes
  in: Minutes
}

/** One aircraft's day, which ends where it began. */
export interface Line {
  tail: string
  fleet: Fleet
  legs: TimetableLeg[]
}

/** Departure banks leave each hub every two hours from 08:20 to 20:20, local time. */
const FIRST_BANK = 8 * 60 + 20
const BANK_SPACING = 120
const LAST_BANK = 6
const EARLIEST_START = 5 * 60 + 25

type Trip = Omit<TimetableLeg, 'number'>

function trip(origin: string, destination: string, out: Minutes): Trip {
  return { origin, destination, out, in: out + blockMinutes(origin, destination) }
}

class HubPlanner {
  private readonly visits = new Map<string, number>()
  private readonly served = new Set<string>()

  constructor(
    private readonly hub: string,
    private readonly offsetOf: (airport: string) => Minutes,
    private readonly dice: Dice
  ) {}

  /** In from the night stop, out and back between banks, and out to the night stop again. */
  line(fleet: Fleet): Trip[] {
    const { hub, dice } = this
    const nightStop = this.leastVisited(this.spokes(fleet).filter((spoke) => !(spoke in HUBS)))
    const outFor = (bank: number): Minutes => this.bankTime(bank) - 50 - blockMinutes(nightStop, hub)
    let bank = 0
    while (outFor(bank) + this.offsetOf(nightStop) < EARLIEST_START) bank++
    const trips = [trip(nightStop, hub, outFor(bank) + dice.between(0, 15, 5))]
    for (;;) {
      const out = Math.max(this.bankTime(bank) + dice.between(0, 15, 5), trips[trips.length - 1].in + fleet.turn)
      const next = this.roundTrip(fleet, bank, out)
      if (!next) return [...trips, trip(hub, nightStop, out)]
      trips.push(...next.trips)
      bank = next.bank
    }
  }

  private bankTime(bank: number): Minutes {
    return FIRST_BANK + bank * BANK_SPACING - this.offsetOf(this.hub)
  }

  private spokes(fleet: Fleet): string[] {
    return Object.keys(AIRPORTS).filter(
      (code) => code !== this.hub && blockMinutes(this.hub, code) <= fleet.longestBlock
    )
  }

  /** Nearer places get more flights. */
  private leastVisited(spokes: string[]): string {
    const load = spokes.map(
      (code) => ((this.visits.get(code) ?? 0) + 0.6 + this.dice.unit()) * blockMinutes(this.hub, code) ** 1.3
    )
    const spoke = spokes[load.indexOf(Math.min(...load))]
    this.visits.set(spoke, (this.visits.get(spoke) ?? 0) + 1)
    return spoke
  }

  /** To a spoke from which the aircraft is back just in time for a later bank. */
  private roundTrip(fleet: Fleet, bank: number, out: Minutes): { trips: Trip[]; bank: number } | null {
    const { hub } = this
    const fitOf = (spoke: string): { bank: number; slack: Minutes } => {
      const ready = out + blockMinutes(hub, spoke) + blockMinutes(spoke, hub) + 2 * fleet.turn - 10
      const next = Math.ceil((ready - this.bankTime(0)) / BANK_SPACING)
      return { bank: next, slack: this.bankTime(next) - ready }
    }
    const open = this.spokes(fleet).filter(
      (spoke) => fitOf(spoke).bank <= LAST_BANK && !this.served.has(`${spoke} ${bank}`)
    )
    const tight = open.filter((spoke) => fitOf(spoke).slack <= 50)
    if (open.length === 0) return null
    const spoke = this.leastVisited(tight.length > 0 ? tight : open)
    this.served.add(`${spoke} ${bank}`)
    const fit = fitOf(spoke)
    const there = trip(hub, spoke, out)
    const spare = Math.max(fit.slack - 35, this.dice.between(0, Math.min(fit.slack, 10), 5))
    return { trips: [there, trip(spoke, hub, there.in + fleet.turn + spare)], bank: fit.bank }
  }
}

/** `date` fixes the airports' offsets from UTC. */
export function timetable(date: IsoDate): Line[] {
  const dice = new Dice('timetable')
  const offsetOf = (airport: string): Minutes => offsetAt(AIRPORTS[airport].zone, midnightUtc(date))
  return Object.entries(HUBS).flatMap(([hub, aircraft], hubIndex) => {
    const planner = new HubPlanner(hub, offsetOf, dice)
    return Array.from({ length: aircraft }, (_, index): Line => {
      const fleet = FLEETS[index % FLEETS.length]
      const firstNumber = 100 + 400 * hubIndex + 10 * index
      return {
        tail: `N${100 * (hubIndex + 3) + index + 1}${CARRIER}`,
        fleet,
        legs: planner.line(fleet).map((leg, at) => ({ ...leg, number: firstNumber + at }))
      }
    })
  })
}
