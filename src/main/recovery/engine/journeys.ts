import { groupBy } from '@shared/group-by'
import type { Instant } from '@shared/model/time'
import {
  NONE,
  type RoutingLeg,
  type RoutingParty,
  type RoutingPlan,
  type RoutingProblem,
  type TimedLeg
} from './problem'

/** A leg that a finished plan flies. */
export interface Flown extends TimedLeg {
  in: Instant
  seats: readonly number[]
  /** Its place among those that are flown. */
  place: number
}

/** Later ones than these are seldom worth a seat. */
const MOST_JOURNEYS = 16

/** The ways in which each party could travel on a finished plan's legs, if they had room. */
export class Journeys {
  readonly flown: Flown[]
  readonly byLeg: Map<RoutingLeg, Flown>
  private readonly departures: Map<number, Flown[]>
  private readonly routes: Map<number, Flown[]>

  constructor(
    private readonly problem: RoutingProblem,
    { rotations }: RoutingPlan
  ) {
    const shuttles = problem.legs.flatMap((leg) =>
      leg.line === NONE ? { leg, aircraft: NONE, out: leg.earliestOut } : []
    )
    this.flown = [...rotations.flat(), ...shuttles]
      .sort((a, b) => a.out - b.out)
      .map(({ leg, aircraft, out }, place) => ({
        leg,
        aircraft,
        out,
        in: out + leg.block,
        seats: problem.rules.seats(aircraft, leg),
        place
      }))
    this.byLeg = new Map(this.flown.map((flown) => [flown.leg, flown]))
    this.departures = groupBy(this.flown, ({ leg }) => leg.from)
    this.routes = groupBy(this.flown, ({ leg }) => leg.from * problem.stations + leg.to)
  }

  /** Those of one leg or two that arrive first. */
  of(party: RoutingParty): Flown[][] {
    const { stations, passengers } = this.problem
    const found: Flown[][] = []
    for (const first of this.departures.get(party.from) ?? []) {
      if (first.out < party.ready || first.in > party.latestIn) continue
      if (first.leg.to === party.to) found.push([first])
      else {
        const onward = this.routes.get(first.leg.to * stations + party.to) ?? []
        const made = onward.filter((next) => next.out >= first.in + passengers.connection(party, first, next))
        for (const next of made.slice(0, 3)) if (next.in <= party.latestIn) found.push([first, next])
      }
    }
    const arrival = (path: Flown[]): Instant => path[path.length - 1].in
    return found
      .sort((a, b) => arrival(a) - arrival(b) || a.length - b.length || b[0].out - a[0].out)
      .slice(0, MOST_JOURNEYS)
  }
}
