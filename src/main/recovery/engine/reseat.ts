import type { Model } from 'highs'
import { loadHighs } from '@main/solver/exact/highs'
import { sum } from '@shared/statistics'
import { Journeys, type Flown } from './journeys'
import type { RoutingParty, RoutingPlan, RoutingProblem } from './problem'

/** A way for a party to travel: a column of the program. */
interface Fare {
  party: RoutingParty
  path: readonly Flown[]
  cabins: readonly number[]
  /** For each passenger, over stranding them. Below zero. */
  cost: number
}

const CABINS = 3
/** Nearly all of the gain comes in the first few. */
const MOST_ROUNDS = 12
const TOLERANCE = 1e-6

/** A row for each party and then for each cabin of each leg, and a column for each fare that has been worth adding. */
class SeatProgram {
  readonly limits: number[]
  readonly fares: Fare[] = []
  /** What the plan's own trips cost, as fares do. */
  readonly cost: number
  private readonly journeys: Journeys
  private readonly paths: Flown[][][] = []
  private readonly cancelled: boolean[]

  constructor(
    private readonly problem: RoutingProblem,
    private readonly plan: RoutingPlan
  ) {
    const { flown, byLeg } = (this.journeys = new Journeys(problem, plan))
    const { parties, legs } = problem
    const everyone = sum(parties.map(({ passengers }) => passengers))
    const seats = flown.flatMap((leg) => Array.from({ length: CABINS }, (_, cabin) => leg.seats[cabin] ?? 0))
    this.limits = [...parties.map(({ passengers }) => passengers), ...seats.map((room) => Math.min(room, everyone))]
    this.cancelled = parties.map((party) => party.legs.some((leg) => !byLeg.has(legs[leg])))
    this.cost = 0
    for (const party of parties)
      for (const { passengers, path, cabins } of plan.trips[party.index]) {
        const own = path.flatMap((leg) => byLeg.get(leg) ?? [])
        this.fares.push(this.fareOf(party, own, cabins))
        this.cost += passengers * this.fares[this.fares.length - 1].cost
      }
  }

  rowsOf({ party, path, cabins }: Fare): number[] {
    return [party.index, ...path.map((leg, at) => this.rowOf(leg, cabins[at]))]
  }

  /** The party's best fare, if it pays with rows at these prices, which are below zero. */
  betterFare(party: RoutingParty, prices: Float64Array): Fare[] {
    let [best, least]: [Fare[], number] = [[], -TOLERANCE]
    // One who travels at no cost, in seats that nobody else wants, can do no better.
    if (this.problem.passengers.strandedCost(party, this.cancelled[party.index]) + prices[party.index] <= TOLERANCE)
      return []
    for (const path of (this.paths[party.index] ??= this.journeys.of(party)))
      for (let worst = party.cabin; worst < CABINS; worst++) {
        const cabins = path.map((leg) => this.cheapestCabin(leg, worst, prices))
        const fare = this.fareOf(party, path, cabins)
        const reduced = this.rowsOf(fare).reduce(
          (left, row) => left - (this.limits[row] > 0 ? prices[row] : -Infinity),
          fare.cost
        )
        if (reduced < least) [best, least] = [[fare], reduced]
      }
    return best
  }

  /** Whole passengers only: each count is rounded down, and the seats that this frees are filled again. */
  planWith(values: Float64Array): RoutingPlan {
    const left = [...this.limits]
    const counts = new Map<Fare, number>()
    const board = (fare: Fare, most: number): void => {
      const rows = this.rowsOf(fare)
      const count = Math.min(most, ...rows.map((row) => left[row]))
      for (const row of rows) left[row] -= count
      if (count > 0) counts.set(fare, (counts.get(fare) ?? 0) + count)
    }
    values.forEach((value, column) => board(this.fares[column], Math.floor(value + TOLERANCE)))
    for (const fare of this.fares.toSorted((a, b) => a.cost - b.cost)) board(fare, Infinity)
    const trips: RoutingPlan['trips'] = this.problem.parties.map(() => [])
    let cost = this.plan.cost - this.cost
    for (const [{ party, path, cabins, cost: each }, passengers] of counts) {
      trips[party.index].push({ passengers, path: path.map(({ leg }) => leg), cabins })
      cost += passengers * each
    }
    return { ...this.plan, cost, trips }
  }

  private rowOf({ place }: Flown, cabin: number): number {
    return this.problem.parties.length + CABINS * place + cabin
  }

  private cheapestCabin(leg: Flown, worst: number, prices: Float64Array): number {
    let best = worst
    for (let cabin = worst - 1; cabin >= 0; cabin--) {
      const [row, rival] = [this.rowOf(leg, cabin), this.rowOf(leg, best)]
      if (this.limits[row] > 0 && (this.limits[rival] === 0 || prices[row] > prices[rival])) best = cabin
    }
    return best
  }

  private fareOf(party: RoutingParty, path: readonly Flown[], cabins: readonly number[]): Fare {
    const [rules, cancelled] = [this.problem.passengers, this.cancelled[party.index]]
    const cost = rules.tripCost(party, path, cabins, cancelled) - rules.strandedCost(party, cancelled)
    return { party, path, cabins, cost }
  }
}

function addFares(model: Model, program: SeatProgram, fares: readonly Fare[]): void {
  const rows = fares.map((fare) => program.rowsOf(fare))
  const starts = [0]
  for (const { length } of rows) starts.push(starts[starts.length - 1] + length)
  const indices = Int32Array.from(rows.flat())
  const size = { numCols: fares.length, numRows: program.limits.length }
  model.addCols({
    cost: Float64Array.from(fares, ({ cost }) => cost),
    lower: new Float64Array(fares.length),
    upper: new Float64Array(fares.length).fill(Infinity),
    matrix: {
      ...size,
      format: 'csc',
      starts: Int32Array.from(starts),
      indices,
      values: new Float64Array(indices.length).fill(1)
    }
  })
}

/**
 * The search seats one party at a time. With the legs settled, HiGHS seats them all at once, as a linear program to
 * which each round adds the fares that pay. `secondsLeft` is asked between rounds.
 */
export async function reseat(
  problem: RoutingProblem,
  plan: RoutingPlan,
  secondsLeft: () => Promise<number>
): Promise<RoutingPlan> {
  const program = new SeatProgram(problem, plan)
  if (program.fares.length === 0) return plan
  const solver = await loadHighs()
  const values = await solver.withModel(async (model) => {
    model.options.set({ output_flag: false })
    for (const limit of program.limits) model.addRow(-Infinity, limit, { indices: [], values: [] })
    let solved: Float64Array | undefined
    for (let round = 0, added = 0; round < MOST_ROUNDS && added < program.fares.length; round++) {
      const seconds = await secondsLeft()
      if (seconds <= 0) break
      addFares(model, program, program.fares.slice(added))
      added = program.fares.length
      if (seconds < Infinity) model.options.set({ time_limit: model.getRunTime() + seconds })
      if (model.run().modelStatus !== solver.constants.modelStatus.optimal) break
      const { colValue, rowDual } = model.getSolution()
      solved = colValue
      for (const party of problem.parties) program.fares.push(...program.betterFare(party, rowDual))
    }
    return solved
  })
  const reseated = values && program.planWith(values)
  return reseated && reseated.cost < plan.cost ? reseated : plan
}
