import { combine } from './combine'
import { Dice } from './dice'
import { Effort, type SearchOptions } from './effort'
import type { RoutingPlan, RoutingProblem } from './problem'
import { reseat } from './reseat'
import { OBSTACLE_COST } from './rotations'
import { Trials } from './trials'

export interface Found {
  /** The plan before any improvement. */
  first: RoutingPlan
  plan: RoutingPlan
  work: number
}

const REPAIR_ROUNDS = 60
const TRIALS_A_REPAIR = 50
/** Trials for each leg in the first round of cooling. Each round is longer, so that it can be stopped at any time. */
const FIRST_ROUND = 20
const GROWTH = 1.5
/** As shares of what a leg is worth. */
const [HOT, COLD] = [0.02, 0.0003]
/** A problem of so few legs cools in no time, so it can afford many rounds that begin by melting the whole plan. */
const [FEW_LEGS, MELTING] = [40, 1]
/** Trials for each leg, and in all, after which a search finds more by starting again. */
const [SETTLED, LEAST_START] = [200, 4000]
/** Of the time, where passengers are free to be reseated. */
const RESEATING = 1 / 8

/** Quick to take, since a search takes many. It gives the plan when called. */
function snapshot({ rotations, seating, cost }: Trials): () => RoutingPlan {
  const flown = rotations.flown.map((legs) => legs.map(({ leg, aircraft, out }) => ({ leg, aircraft, out })))
  const rides = seating.all.map((who) => who.rides)
  const obstacles = cost < OBSTACLE_COST / 2 ? [] : rotations.obstacles()
  return () => ({
    cost: cost - obstacles.length * OBSTACLE_COST,
    rotations: flown,
    trips: rides.map((own) => own.map((ride) => ({ ...ride, path: ride.path.map(({ leg }) => leg) }))),
    obstacles
  })
}

/** What the mean leg would cost to lose, which sets how much worse a plan the search will pass through. */
function worthOfLeg({ legs, parties, passengers }: RoutingProblem): number {
  const open = legs.filter(({ bound }) => bound !== 'fixed')
  const ofParties = parties.reduce((sum, party) => sum + party.passengers * passengers.strandedCost(party, true), 0)
  return open.reduce((sum, leg) => sum + Math.abs(leg.cancelCost), ofParties) / Math.max(open.length, 1)
}

function makeLegal(trials: Trials): void {
  for (let round = 0; round < REPAIR_ROUNDS && trials.cost >= OBSTACLE_COST / 2; round++)
    for (const obstacle of trials.rotations.obstacles())
      for (let n = 0; n < TRIALS_A_REPAIR; n++) trials.repair(obstacle)
}

/** The best plan of so many trials. */
async function anneal(trials: Trials, dice: Dice, effort: Effort, most: number): Promise<RoutingPlan> {
  const { problem } = trials.rotations
  makeLegal(trials)
  const worth = worthOfLeg(problem)
  const snapshotEvery = Math.floor((problem.legs.length + problem.parties.length) / 50)
  let best = { cost: trials.cost, plan: snapshot(trials), work: 0 }
  let round = { from: 0, length: FIRST_ROUND * Math.max(trials.size, 10) }
  const small = problem.legs.filter(({ bound }) => bound !== 'fixed').length <= FEW_LEGS
  const [hot, growth] = small ? [MELTING, 1] : [HOT, GROWTH]
  for (let work = 0; work < most && trials.size > 0; work++, effort.work++) {
    if (work % 64 === 0) await effort.check(best.cost)
    if (effort.spent) break
    if (work >= round.from + round.length) round = { from: work, length: growth * round.length }
    const heat = worth * hot * (COLD / hot) ** ((work - round.from) / round.length)
    trials.improve(-heat * Math.log(1 - dice.unit()))
    if (trials.cost < best.cost - 1e-6 && work - best.work >= snapshotEvery)
      best = { cost: trials.cost, plan: snapshot(trials), work }
  }
  return (trials.cost < best.cost - 1e-6 ? snapshot(trials) : best.plan)()
}

/** How many trials each start gets. Only a plan that falls into small parts, with no rate to tie them, can be combined. */
function lengthOfStart({ mostLinked, rules }: RoutingProblem, legs: number): number {
  return mostLinked === undefined || rules.perHour ? Infinity : Math.max(SETTLED * legs, LEAST_START)
}

/** Makes a legal plan, and improves it by large neighbourhood search under simulated annealing until it is stopped. */
export async function search(problem: RoutingProblem, options: SearchOptions): Promise<Found> {
  const { free } = problem.passengers
  const effort = new Effort(options, free ? 1 - RESEATING : 1)
  const dice = new Dice(options.seed)
  const trials = new Trials(problem, dice)
  const first = snapshot(trials)()
  const length = lengthOfStart(problem, trials.size)
  const plans = [await anneal(trials, dice, effort, length)]
  while (!effort.spent && trials.size > 0) plans.push(await anneal(new Trials(problem, dice), dice, effort, length))
  let [plan] = plans
  if (plans.length > 1) {
    const combined = new Trials(problem, dice)
    await combine(combined, plans)
    plan = snapshot(combined)()
  }
  if (free && plan.obstacles.length === 0) plan = await reseat(problem, plan, () => effort.check(plan.cost))
  return { first, plan, work: effort.work }
}
