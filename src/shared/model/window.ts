import type { FlightId } from './flight'
import type { Minutes } from './time'

export const WINDOW_FORMAT = 'recovery-window/1'
export const NOOP = 'NOOP'

/** A `ground` so low that only `floor` decides the departure: the flight has left. */
export const ALREADY_LEFT: Minutes = -100_000

export interface Action {
  name: string
  minutes: Minutes
  resource?: string
  airMinutes?: Minutes
}

export interface WindowAirport {
  delayCost: number
  /** In the order of the window's actions. */
  actionCost: number[]
  capacity: Record<string, number>
}

export const LIMIT_RULES = ['crew', 'curfew', 'slot', 'compensation', 'cancellation', 'swap'] as const
export type LimitRule = (typeof LIMIT_RULES)[number]

/** `cost` is paid when the delay exceeds `minutes`. */
export interface Limit {
  on: 'departure' | 'arrival'
  minutes: Minutes
  cost: number
  /** For explanations; solvers do not read it. */
  rule?: LimitRule
}

/** Half-open: the team is free again at the end. */
export type Slot = [start: number, end: number]

/** Spells of departure delay in which a flight cannot leave, as under a ground stop. Half-open, in order of `from`. */
export type Closed = readonly (readonly [from: Minutes, until: Minutes])[]

export interface WindowFlight {
  id: FlightId
  origin: string
  std: number
  sta: number
  /** An earlier entry of the window. */
  previous: FlightId | null
  buffer: Minutes
  slot: Slot
  fixed: string | null
  ground: Minutes[]
  air: Minutes[]
  floor?: Minutes[]
  delayCost?: number
  allowed?: string[]
  limits?: Limit[]
  closed?: Closed
}

export interface WindowConnection {
  from: FlightId
  to: FlightId
  passengers: number
  minutes: Minutes
  cost?: number
}

/** From `minutes` of departure delay on, each minute costs `factor` times the flight's rate. Both rise down the list. */
export type DelayCurve = readonly { minutes: Minutes; factor: number }[]

/** One planning problem, in memory as in its file. The first action is NOOP. */
export interface RecoveryWindow {
  format: typeof WINDOW_FORMAT
  scenarios: number
  missedPassengerCost: number
  delayCurve?: DelayCurve
  actions: Action[]
  airports: Record<string, WindowAirport>
  flights: WindowFlight[]
  connections: WindowConnection[]
}

/** Action names by flight. A flight that is left out takes its fixed action, or NOOP. */
export type Plan = Record<FlightId, string>
