import { delaysUnder } from './delays'
import { TOLERANCE } from './policy'
import { leftAlone, misses, NONE, type Problem } from './problem'
import { lateCost } from './rows'

/** The worst tenth of a normal distribution begins this many deviations above its mean. */
const TAIL = 1.2816
/** The least doubt about a scenario's place, in deviations, so that no single scenario gets all the weight. */
const LEAST_DOUBT = 0.5
/** A plan fitted to a sample already buys a little too much, so the full pull of the other aircraft overshoots. */
const SHRINKAGE = 0.5

/**
 * Re-weights the scenarios, aircraft by aircraft, so that the weighted cost follows
 * (1 − risk) × the mean + risk × the worst tenth.
 *
 * The worst tenth of the sampled days is a poor guide: they are few, and mostly bad for reasons that have nothing to do
 * with a given aircraft, so fitting them fits noise. A scenario counts instead by the chance that the day is in the
 * worst tenth, given only how that aircraft fares: its own cost, and what its rank says about all the others'.
 */
export function leanToTail(problem: Problem, risk: number): Problem {
  const { flights, scenarios } = problem
  const { aircraftOf, costs } = costsByAircraft(problem)
  const own = costs.map(centred)
  const total = own.reduce((sum, cost) => sum.map((part, s) => part + cost[s]), new Float64Array(scenarios))
  const deviation = Math.sqrt(meanProduct(total, total))
  if (deviation < TOLERANCE) return problem

  // One slope for the whole fleet: a slope for each aircraft would be noise again.
  const ranks = costs.map(standardRanks)
  const pulls = ranks.map((rank, i) => meanProduct(rank, total) - meanProduct(rank, own[i]))
  const varied = ranks.reduce((count, rank) => count + meanProduct(rank, rank), 0)
  const slope = (SHRINKAGE * Math.max(sumOf(pulls), 0)) / varied

  const weights = own.map((cost, i) =>
    tailWeights(
      cost.map((part, s) => (part + slope * ranks[i][s]) / deviation),
      risk
    )
  )
  const weight = new Float64Array(flights * scenarios)
  for (let f = 0; f < flights; f++) weight.set(weights[aircraftOf[f]], f * scenarios)
  return { ...problem, weight }
}

/** Each aircraft's cost in each scenario if nothing is done. A missed connection is its inbound aircraft's. */
function costsByAircraft(problem: Problem): { aircraftOf: Int32Array; costs: Float64Array[] } {
  const { flights, scenarios, previous, connections } = problem
  const { departure, arrival } = delaysUnder(problem, leftAlone(problem))
  const aircraftOf = new Int32Array(flights)
  const costs: Float64Array[] = []
  for (let f = 0; f < flights; f++) {
    aircraftOf[f] = previous[f] === NONE ? costs.push(new Float64Array(scenarios)) - 1 : aircraftOf[previous[f]]
    const cost = costs[aircraftOf[f]]
    for (let s = 0, at = f * scenarios; s < scenarios; s++, at++)
      cost[s] += lateCost(problem, f, departure[at], arrival[at])
  }
  for (let c = 0; c < connections.count; c++) {
    const cost = costs[aircraftOf[connections.from[c]]]
    const from = connections.from[c] * scenarios
    const to = connections.to[c] * scenarios
    for (let s = 0; s < scenarios; s++)
      if (misses(problem, c, arrival[from + s], departure[to + s])) cost[s] += connections.price[c]
  }
  return { aircraftOf, costs }
}

/** `expected` is how far above its mean each scenario puts the day's total, in deviations. The weights add up to 1. */
function tailWeights(expected: Float64Array, risk: number): Float64Array {
  const doubt = Math.max(Math.sqrt(Math.max(1 - meanProduct(expected, expected), 0)), LEAST_DOUBT)
  // The logistic curve that is closest to the normal distribution's.
  const chances = expected.map((level) => 1 / (1 + Math.exp((1.702 * (TAIL - level)) / doubt)))
  const sum = sumOf(chances)
  return chances.map((chance) => (1 - risk) / chances.length + (risk * chance) / sum)
}

/** Ranks with a mean of 0 and a deviation of 1. Equal values share a rank, so a constant has only zeros. */
function standardRanks(values: Float64Array): Float64Array {
  const sorted = values.toSorted()
  const ranks = centred(values.map((value) => sorted.indexOf(value) + sorted.lastIndexOf(value)))
  const deviation = Math.sqrt(meanProduct(ranks, ranks)) || 1
  return ranks.map((rank) => rank / deviation)
}

function sumOf(values: Iterable<number>): number {
  let sum = 0
  for (const value of values) sum += value
  return sum
}

function centred(values: Float64Array): Float64Array {
  const mean = sumOf(values) / values.length
  return values.map((value) => value - mean)
}

function meanProduct(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0) / a.length
}
