import type { Instant, Minutes } from '@shared/model/time'

/** Half-open. */
export type Spell = readonly [from: Instant, until: Instant]

/** Stations, aircraft, families and cabins are numbered from 0. The best cabin is the first. */
export interface RoutingLeg {
  /** Its place among the problem's legs, or `NONE` for a ferry. */
  index: number
  from: number
  to: number
  scheduledOut: Instant
  earliestOut: Instant
  latestOut: Instant
  block: Minutes
  /** The aircraft that has it now. `NONE` for a ferry, and for a surface shuttle, which runs with no aircraft. */
  line: number
  /** `fixed` keeps its aircraft and leaves at `earliestOut`; `kept` keeps its aircraft; `flown` is never cancelled. */
  bound: 'fixed' | 'kept' | 'flown' | null
  cancelCost: number
  /** It comes straight after this leg, by positioning that the source does not show. */
  unseenAfter?: number
  /** Its place in a queue, in the plan that the search starts from. */
  queuedUntil?: Instant
}

export const NONE = -1

export interface Visit {
  /** `NONE` where any station will do. */
  station: number
  from: Instant
  until: Instant
  /** The flying time that is left before it. */
  minutesLeft: Minutes
  /** What it costs to miss, where a plan that misses it is still legal. */
  missCost?: number
}

interface RoutingAircraft {
  family: number
  start: number
  /** As it stands, in order. Those that it cannot fly start out cancelled. */
  legs: number[]
  maintenance: Visit[]
  /** The groups that it counts towards where it ends. */
  groups: number[]
}

/** Each aircraft of the group that the station is short of at the end costs `cost`. */
export interface EndTarget {
  station: number
  group: number
  count: number
  cost: number
}

/** Passengers who travel together, from where they now are. */
export interface RoutingParty {
  index: number
  passengers: number
  from: number
  to: number
  ready: Instant
  latestIn: Instant
  /** The legs that they have yet to fly, and their cabin on each. */
  legs: number[]
  cabins: number[]
  /** The cabin that they are owed on any other leg. */
  cabin: number
}

export interface TimedLeg {
  leg: RoutingLeg
  /** `NONE` unless an aircraft flies it. */
  aircraft: number
  out: Instant
}

export interface AircraftRules {
  mayFly(aircraft: number, leg: RoutingLeg): boolean
  /** When the aircraft can leave on the leg, having flown `before`. Infinity if it may not follow that. */
  readyFor(aircraft: number, before: TimedLeg | undefined, leg: RoutingLeg): Instant
  /** When it may not leave, in order of `from`. */
  closed(aircraft: number, leg: RoutingLeg): readonly Spell[]
  legCost(flown: TimedLeg, before: TimedLeg | undefined): number
  /** By cabin. */
  seats(aircraft: number, leg: RoutingLeg): readonly number[]
  /** Movements in the clock hour that starts then. Left out where nothing limits them. */
  perHour?(station: number, on: 'departures' | 'arrivals', hour: Instant): number
  /** Null where there is no such route. Left out where no leg may be added. */
  ferryBlock?(from: number, to: number): Minutes | null
}

/** Costs are for one passenger, and never below zero. `cancelled` says that a booked leg is. */
export interface PassengerRules {
  connection(party: RoutingParty, inbound: TimedLeg, onward: TimedLeg): Minutes
  tripCost(party: RoutingParty, path: readonly TimedLeg[], cabins: readonly number[], cancelled: boolean): number
  strandedCost(party: RoutingParty, cancelled: boolean): number
  /** Whether anyone may be moved, and legs held for them. Otherwise only those whose leg is cancelled are rebooked. */
  free: boolean
}

/** All that the engine knows: the desk and the ROADEF challenge differ only in what they put here. */
export interface RoutingProblem {
  stations: number
  /** No ferry leaves before the first, or arrives after the second. */
  period: Spell
  legs: RoutingLeg[]
  aircraft: RoutingAircraft[]
  parties: RoutingParty[]
  targets: EndTarget[]
  rules: AircraftRules
  passengers: PassengerRules
  /** The legs around which to look for changes. The default is all. */
  focus?: number[]
  /** The most aircraft that may hand legs to one another, directly or in a chain. */
  mostLinked?: number
  /** What no plan changes. */
  sunkCost: number
}

/** A rule that the plan breaks. */
export type Obstacle =
  | { rule: 'maintenancePlace' | 'maintenanceHours'; aircraft: number; visit: Visit }
  | { rule: 'mustFly'; aircraft: number; leg: RoutingLeg }

interface Trip {
  passengers: number
  path: readonly RoutingLeg[]
  cabins: readonly number[]
}

export interface RoutingPlan {
  cost: number
  /** By aircraft. A leg that is in none is cancelled. */
  rotations: TimedLeg[][]
  /** By party. Whoever is on no trip is stranded. */
  trips: Trip[][]
  /** Empty if the plan is legal. */
  obstacles: Obstacle[]
}
