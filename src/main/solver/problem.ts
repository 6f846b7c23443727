import { chosenAction, connectionCostOf, delayCostOf } from '@shared/model/cost'
import { missesConnection } from '@shared/model/delay'
import type { FlightId } from '@shared/model/flight'
import { InputError } from '@shared/model/input-error'
import type { Closed, Limit, Plan, RecoveryWindow, WindowFlight } from '@shared/model/window'

import { Tables } from './tables'
import { findPeaks, type Teams } from './teams'

export const NONE = -1

/** An action's index for each flight. */
export type Choice = Int32Array

/** For each flight, the actions open to it. The first is what it does if left alone: its fixed action, or NOOP. */
export type Options = number[][]

/** Every flight's delays under one choice, at `flight * scenarios + scenario`. */
export interface Delays {
  departure: Float64Array
  arrival: Float64Array
}

interface Connections {
  count: number
  from: Int32Array
  to: Int32Array
  minutes: Float64Array
  price: Float64Array
}

/** A window as flat arrays. Flights, actions and connections are known by their place in the window. */
export interface Problem {
  window: RecoveryWindow
  flights: number
  scenarios: number
  actions: number
  /** By action. */
  minutes: Float64Array
  airMinutes: Float64Array
  /** By flight. */
  previous: Int32Array
  next: Int32Array
  std: Float64Array
  sta: Float64Array
  buffer: Float64Array
  delayCost: Float64Array
  closed: (Closed | undefined)[]
  limits: (Limit[] | undefined)[]
  options: Options
  /** At `flight * actions + action`. */
  actionCost: Float64Array
  /** At `flight * scenarios + scenario`. */
  ground: Float64Array
  air: Float64Array
  floor: Float64Array
  /** What a scenario counts for in a flight's costs and in its onward connections'. Equal unless risk is set. */
  weight: Float64Array
  /** A row of zeros: what an aircraft's first flight inherits. */
  onTime: Float64Array
  connections: Connections
  teams: Teams
  tables: Tables
  /** Room to try a choice in, for whatever is done with it before the next is tried. */
  trial: Delays
}

export function compile(window: RecoveryWindow): Problem {
  const { flights, scenarios, actions } = window
  const byFlight = (): Float64Array => new Float64Array(flights.length)
  const tables = new Tables()
  const byScenario = (): Float64Array => tables.take(flights.length * scenarios)
  const places = new Map(flights.map((flight, f) => [flight.id, f]))
  const options = flights.map((flight) => optionsOf(window, flight))
  const problem: Problem = {
    window,
    flights: flights.length,
    scenarios,
    actions: actions.length,
    minutes: Float64Array.from(actions, (action) => action.minutes),
    airMinutes: Float64Array.from(actions, (action) => action.airMinutes ?? 0),
    previous: new Int32Array(flights.length).fill(NONE),
    next: new Int32Array(flights.length).fill(NONE),
    std: byFlight(),
    sta: byFlight(),
    buffer: byFlight(),
    delayCost: byFlight(),
    closed: flights.map(({ closed }) => (closed?.length ? closed : undefined)),
    limits: flights.map(({ limits }) => limits),
    options,
    actionCost: new Float64Array(flights.length * actions.length),
    ground: byScenario(),
    air: byScenario(),
    floor: byScenario(),
    weight: byScenario().fill(1 / scenarios),
    onTime: new Float64Array(scenarios),
    connections: compileConnections(window, places),
    teams: findPeaks(window, options),
    tables,
    trial: { departure: byScenario(), arrival: byScenario() }
  }
  flights.forEach((flight, f) => {
    copyFlight(problem, flight, f)
    if (flight.previous !== null) chain(problem, placeOf(places, flight.previous), f)
  })
  return problem
}

function placeOf(places: Map<string, number>, id: string): number {
  const place = places.get(id)
  if (place === undefined) throw new InputError(`The window has no flight ${id}`)
  return place
}

function optionsOf(window: RecoveryWindow, flight: WindowFlight): number[] {
  if (flight.fixed !== null) return [chosenAction(window, {}, flight)]
  const options = [0]
  for (let a = 1; a < window.actions.length; a++) {
    if (flight.allowed?.includes(window.actions[a].name) ?? true) options.push(a)
  }
  return options
}

function copyFlight(problem: Problem, flight: WindowFlight, f: number): void {
  problem.std[f] = flight.std
  problem.sta[f] = flight.sta
  problem.buffer[f] = flight.buffer
  problem.delayCost[f] = delayCostOf(problem.window, flight)
  copyRow(problem.window.airports[flight.origin].actionCost, problem.actionCost, f)
  copyRow(flight.ground, problem.ground, f)
  copyRow(flight.air, problem.air, f)
  if (flight.floor) copyRow(flight.floor, problem.floor, f)
}

/** Several times quicker than `set`, for a short plain array. */
function copyRow(values: readonly number[], table: Float64Array, row: number): void {
  for (let i = 0, at = row * values.length; i < values.length; i++) table[at + i] = values[i]
}

function chain(problem: Problem, previous: number, f: number): void {
  if (previous >= f || problem.next[previous] !== NONE) {
    const { flights } = problem.window
    throw new InputError(`${flights[f].id} cannot be the next leg of ${flights[previous].id}`)
  }
  problem.previous[f] = previous
  problem.next[previous] = f
}

function compileConnections(window: RecoveryWindow, places: Map<string, number>): Connections {
  const count = window.connections.length
  const from = new Int32Array(count)
  const to = new Int32Array(count)
  const minutes = new Float64Array(count)
  const price = new Float64Array(count)
  window.connections.forEach((connection, c) => {
    from[c] = placeOf(places, connection.from)
    to[c] = placeOf(places, connection.to)
    minutes[c] = connection.minutes
    price[c] = connectionCostOf(window, connection)
  })
  return { count, from, to, minutes, price }
}

/** Whether connection `c` is missed, given its inbound's arrival delay and its onward flight's departure delay. */
export function misses(problem: Problem, c: number, arrival: number, departure: number): boolean {
  const { from, to, minutes } = problem.connections
  return missesConnection(problem.sta[from[c]] + arrival, problem.std[to[c]] + departure, minutes[c])
}

export function leftAlone(problem: Problem): Choice {
  return new Int32Array(problem.flights).map((_, f) => problem.options[f][0])
}

/** What is open of an earlier plan. It may still over-book teams. */
export function choiceOf(problem: Problem, plan: Plan): Choice {
  const { flights, actions } = problem.window
  return leftAlone(problem).map((alone, f) => {
    const name = plan[flights[f].id]
    return name === undefined ? alone : (problem.options[f].find((a) => actions[a].name === name) ?? alone)
  })
}

export function planOf({ window }: Problem, choice: Choice): Plan {
  const taken: [FlightId, string][] = []
  choice.forEach((action, f) => {
    if (action !== 0) taken.push([window.flights[f].id, window.actions[action].name])
  })
  return Object.fromEntries(taken)
}
