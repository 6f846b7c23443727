// The delay formula and its costs, a flight at a time. A row is one value for each scenario, from some place in an array.
// Nearly all of setting up is spent here, and every step shares these few loops so that they are compiled once.
import { limitCostOf } from '@shared/model/cost'
import { arrivalDelay, chargedMinutes, firstOpen } from '@shared/model/delay'
import { larger, positivePart } from './branchless'
import { NONE, type Problem } from './problem'

/** The first half of `departureDelay`: how late the aircraft is ready, before the flight's action and floor count. */
export function readyDelay(inherited: number, ground: number, buffer: number): number {
  return positivePart(inherited + ground - buffer)
}

/** The second half: how late a ready aircraft leaves, unless it is closed then. */
export function leavingDelay(ready: number, minutes: number, floor: number): number {
  return larger(positivePart(ready + minutes), floor)
}

export function readyRow(
  problem: Problem,
  f: number,
  inherited: Float64Array,
  from: number,
  ready: Float64Array,
  to: number
): void {
  const { scenarios, ground } = problem
  const buffer = problem.buffer[f]
  for (let s = 0, own = f * scenarios; s < scenarios; s++)
    ready[to + s] = readyDelay(inherited[from + s], ground[own + s], buffer)
}

/** From every flight's arrivals, at `flight * scenarios + scenario`, into the same place in `ready`. */
export function inheritRow(problem: Problem, f: number, arrival: Float64Array, ready: Float64Array): void {
  const previous = problem.previous[f]
  const inherited = previous === NONE ? problem.onTime : arrival
  readyRow(problem, f, inherited, previous === NONE ? 0 : previous * problem.scenarios, ready, f * problem.scenarios)
}

export function departureRow(
  problem: Problem,
  f: number,
  minutes: number,
  ready: Float64Array,
  from: number,
  departure: Float64Array,
  to: number
): void {
  const { scenarios, floor } = problem
  for (let s = 0, own = f * scenarios; s < scenarios; s++)
    departure[to + s] = leavingDelay(ready[from + s], minutes, floor[own + s])
  const closed = problem.closed[f]
  if (closed) for (let s = 0; s < scenarios; s++) departure[to + s] = firstOpen(departure[to + s], closed)
}

export function arrivalRow(
  problem: Problem,
  f: number,
  airMinutes: number,
  departure: Float64Array,
  from: number,
  arrival: Float64Array,
  to: number
): void {
  const { scenarios, air } = problem
  for (let s = 0, own = f * scenarios; s < scenarios; s++)
    arrival[to + s] = arrivalDelay(departure[from + s], air[own + s], airMinutes)
}

/** What a flight's own delay and limits cost in one scenario. */
export function lateCost(problem: Problem, f: number, departure: number, arrival: number): number {
  const { delayCurve } = problem.window
  return (
    problem.delayCost[f] * chargedMinutes(departure, delayCurve) + limitCostOf(problem.limits[f], departure, arrival)
  )
}

/** `cost`, and the weighted `lateCost` of a row of departures. */
export function addLateCost(
  problem: Problem,
  f: number,
  airMinutes: number,
  departure: Float64Array,
  from: number,
  cost: number
): number {
  const { scenarios, weight, air } = problem
  const own = f * scenarios
  if (problem.limits[f] || problem.window.delayCurve) {
    for (let s = 0; s < scenarios; s++) {
      const delay = departure[from + s]
      cost += weight[own + s] * lateCost(problem, f, delay, arrivalDelay(delay, air[own + s], airMinutes))
    }
  } else {
    const perMinute = problem.delayCost[f]
    for (let s = 0; s < scenarios; s++) cost += weight[own + s] * (perMinute * departure[from + s])
  }
  return cost
}

export function sameRow(values: Float64Array, a: number, b: number, width: number): boolean {
  for (let i = 0; i < width; i++) if (values[a + i] !== values[b + i]) return false
  return true
}
