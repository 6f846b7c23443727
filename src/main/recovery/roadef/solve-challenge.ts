import { toIso, type Instant } from '@shared/model/time'
import { sum } from '@shared/statistics'
import { NONE, type Obstacle, type RoutingLeg } from '../engine/problem'
import type { SearchOptions } from '../engine/effort'
import { search } from '../engine/search'
import type { Booking, Challenge, ChallengeLeg } from './challenge'
import { challengeProblem, midnightOf, type ChallengeProblem } from './challenge-problem'
import { fixedFaults } from './fixed-faults'

export interface SolvedLeg extends Omit<ChallengeLeg, 'aircraft' | 'imposed'> {
  /** Null if it is cancelled. */
  aircraft: string | null
  /** Null for a new leg. */
  planned: ChallengeLeg | null
}

/** A part of a booking. */
export interface SolvedTrip {
  booking: Booking
  passengers: number
  seats: { leg: SolvedLeg; cabin: number }[]
  arrives: boolean
}

export interface ChallengeSolution {
  cost: number
  work: number
  legs: SolvedLeg[]
  trips: SolvedTrip[]
  /** The rules that it breaks, in words. Empty if it is legal. */
  obstacles: string[]
}

function described({ legs }: Challenge, { fleet, airports }: ChallengeProblem, obstacle: Obstacle): string {
  const { name } = fleet[obstacle.aircraft]
  if (obstacle.rule === 'mustFly') {
    const { number, origin } = legs[obstacle.leg.index]
    return `Fixed legs: ${name} cannot be ready at ${origin} for flight ${number} at ${toIso(obstacle.leg.earliestOut)}.`
  }
  const { station, from, minutesLeft } = obstacle.visit
  return obstacle.rule === 'maintenancePlace'
    ? `Maintenance: ${name} cannot be at ${airports[station]} by ${toIso(from)}.`
    : `Maintenance: ${name} cannot keep within ${minutesLeft} minutes of flying before ${toIso(from)}.`
}

export async function solveChallenge(challenge: Challenge, options: SearchOptions): Promise<ChallengeSolution> {
  const posed = challengeProblem(challenge)
  const { problem, airports, fleet, parties, arrived } = posed
  const hopeless = fixedFaults(challenge, posed)
  const { plan, work } = await search(problem, hopeless.length > 0 ? { seed: options.seed, work: 0 } : options)

  const solved = new Map<RoutingLeg | ChallengeLeg, SolvedLeg>()
  const legs = challenge.legs.map((planned, index) => {
    const { line, earliestOut: out, block } = problem.legs[index]
    const shuttle = line === NONE ? { aircraft: planned.aircraft.name, out, in: out + block } : { aircraft: null }
    const leg: SolvedLeg = { ...planned, ...shuttle, planned }
    solved.set(planned, leg).set(problem.legs[index], leg)
    return leg
  })
  const newLeg = ({ from, to }: RoutingLeg, out: Instant): SolvedLeg => {
    const number = String(challenge.highestNumber + legs.length - challenge.legs.length + 1)
    const [origin, destination] = [airports[from], airports[to]]
    legs.push({
      number,
      date: midnightOf(out),
      origin,
      destination,
      out,
      in: out,
      continues: '0',
      aircraft: null,
      planned: null
    })
    return legs[legs.length - 1]
  }
  for (const { leg, aircraft, out } of plan.rotations.flat()) {
    const own = solved.get(leg) ?? newLeg(leg, out)
    solved.set(leg, Object.assign(own, { aircraft: fleet[aircraft].name, out, in: out + leg.block }))
  }

  const seatOn = (leg: RoutingLeg | ChallengeLeg, cabin: number): SolvedTrip['seats'][number] => {
    const own = solved.get(leg)
    if (!own) throw new Error('A passenger has a seat on a leg that is not in the plan')
    return { leg: own, cabin }
  }
  const trips = [...parties, ...arrived].flatMap(({ booking, flown }, index): SolvedTrip[] => {
    const before = booking.seats.slice(0, flown).map(({ leg, cabin }) => seatOn(leg, cabin))
    const own = (plan.trips.at(index) ?? []).map(({ passengers, path, cabins }) => {
      const seats = [...before, ...path.map((leg, at) => seatOn(leg, cabins[at]))]
      return { booking, passengers, seats, arrives: true }
    })
    const passengers = booking.passengers - sum(own.map((trip) => trip.passengers))
    const arrives = before.at(-1)?.leg.destination === booking.seats[booking.seats.length - 1].leg.destination
    return passengers > 0 ? [...own, { booking, passengers, seats: before, arrives }] : own
  })
  const obstacles =
    hopeless.length > 0 ? hopeless : plan.obstacles.map((obstacle) => described(challenge, posed, obstacle))
  return { cost: Math.round(100 * plan.cost) / 100, work, legs, trips, obstacles }
}
