import { costOf } from '../delays'
import { greedy } from '../greedy'
import { TOLERANCE, type Outcome, type Run } from '../policy'
import { leftAlone, type Choice, type Problem } from '../problem'
import { Branching, canBranch } from './branching'
import { descend, withinTeams } from './descend'
import { Draft, tippedCosts } from './draft'
import { Dual } from './dual'
import { mergeInto } from './merge'
import { buildModel, type Model } from './model'
import { searchAll } from './search'
import { StateCap } from './state-cap'

/** The certified share at which more work is not worth the wait. */
const ENOUGH = 0.998
/** Short of this share, it is worth the much slower work of branching. */
const CLOSE = 0.995
/** A model with no more edges than this is cheap enough to solve to the end. */
const SMALL = 2000
const SWEEPS_A_ROUND = 5
const MOST_ROUNDS = 60
/** A gap that outlasts these sweeps is one that decoding may not close. Each round then shakes this many edges. */
const SWEEPS_BEFORE_SHAKING = 30
const SHAKING = 10_000
const MOST_SHAKES = 15
/** It gives up after this many rounds that together close less than `HEADWAY` of the gap. */
const PATIENCE = 12
const HEADWAY = 0.03
/** Below this share, three rounds that close less than a tenth of the gap have jammed, and it branches at once. */
const JAMMED = { below: 0.98, rounds: 3, headway: 0.1 }
/** Once the soft dual has priced the teams, it shakes this many edges. */
const PRICED_SHAKING = 8e6
const MOST_PRICED_SHAKES = 200

/** Plans each aircraft's rotation as a whole, and proves how far from the best the plan can be. */
export function tailwise(problem: Problem, run: Run, cap = new StateCap(run.secondsLeft)): Outcome {
  const model = buildModel(problem, run.start, cap)
  const ascent = new Ascent(model, run)
  ascent.climb()

  const own = ascent.choice()
  const rivals = [greedy(problem)]
  // A capped graph only estimates what plans cost, so they are improved on the real delays.
  const capped = model.graph.looseStates > 0
  if (capped && run.start) rivals.push(withinTeams(problem, run.start))
  if (capped) for (const choice of [own, ...rivals]) descend(problem, model.options, choice, run.secondsLeft)

  let choice = own
  let least = capped ? costOf(problem, own) : ascent.cost
  for (const rival of rivals) {
    const cost = costOf(problem, rival)
    if (cost < least - TOLERANCE) [choice, least] = [rival, cost]
  }
  run.report?.(choice, ascent.bound, least)
  return { choice, bound: ascent.bound, work: ascent.work() }
}

/** Raises the bound and lowers the plan's cost by turns, until they are close enough or stop closing. */
class Ascent {
  bound = -Infinity
  /** Of `best`, in the model. */
  cost = Infinity
  private readonly best: Draft
  /** In a capped model: of the plans that have been `best`, the one that really costs least. */
  private truest?: { choice: Choice; cost: number }
  private readonly noopCost: number
  private readonly trial: Draft
  private readonly dual: Dual
  private readonly small: boolean
  private sweeps = 0

  constructor(
    private readonly model: Model,
    private readonly run: Run
  ) {
    const tipped = tippedCosts(model, run.start)
    this.best = new Draft(model, tipped)
    this.trial = new Draft(model, tipped)
    this.dual = new Dual(model)
    this.small = model.graph.edgeUse.length <= SMALL
    this.best.imitate(leftAlone(model.problem))
    this.noopCost = this.best.cost()
    if (run.start) this.best.imitate(run.start)
    this.polishBest()
  }

  climb(): void {
    const gaps: number[] = []
    do {
      this.round()
      gaps.push(this.cost - this.bound)
      this.report()
    } while (!this.done() && gaps.length < MOST_ROUNDS && !stalled(gaps, PATIENCE, HEADWAY) && !this.jammed(gaps))
    if (this.small && !this.done()) this.search()
    if (!this.reaches(CLOSE) && canBranch(this.model)) this.branch()
  }

  choice(): Choice {
    return this.truest?.choice ?? this.best.choice()
  }

  work(): Record<string, number> {
    const { graph, links, teams } = this.model
    return {
      states: graph.stateCost.length,
      looseStates: graph.looseStates,
      links: links.ends / 2,
      peaks: teams.capacity.length,
      sweeps: this.sweeps,
      messages: this.sweeps * links.ends
    }
  }

  private jammed(gaps: number[]): boolean {
    const { below, rounds, headway } = JAMMED
    return !this.small && stalled(gaps, rounds, headway) && !this.reaches(below) && canBranch(this.model)
  }

  private search(): void {
    const proved = searchAll(this.best, this.dual)
    this.polishBest()
    if (proved) this.bound = this.cost
  }

  private branch(): void {
    let shakes = Math.min(Math.floor(PRICED_SHAKING / this.model.graph.edgeUse.length), MOST_PRICED_SHAKES)
    const branching = new Branching(this.model, this.dual.prices.price, this.noopCost - this.bound, {
      cost: () => this.cost,
      improve: (chance, useCost) => {
        this.trial.follow(chance.map((share) => -Math.log(share + TOLERANCE)))
        this.adoptTrial()
        for (; shakes > 0 && this.run.secondsLeft() > 0; shakes--) {
          this.trial.shake(this.best, shakes, useCost)
          this.adoptTrial()
        }
      }
    })
    do {
      this.bound = Math.max(this.bound, branching.bound)
      this.report()
    } while (!this.reaches(CLOSE) && branching.split())
    this.sweeps += branching.sweeps
  }

  private round(): void {
    for (let i = 0; i < SWEEPS_A_ROUND; i++) {
      const bound = this.dual.sweep()
      this.sweeps++
      this.bound = Math.max(this.bound, bound)
      if (this.done()) return
      this.dual.prices.step(this.dual.path, bound, this.cost)
    }
    this.trial.decode(this.dual)
    this.adoptTrial()
    if (this.sweeps < SWEEPS_BEFORE_SHAKING) return
    const shakes = Math.min(Math.floor(SHAKING / this.model.graph.edgeUse.length), MOST_SHAKES)
    for (let i = 0; i < shakes && !this.done(); i++) {
      this.trial.shake(this.best, this.sweeps * MOST_SHAKES + i)
      this.adoptTrial()
    }
  }

  private adoptTrial(): void {
    this.trial.polish()
    mergeInto(this.best, this.trial)
    this.polishBest()
  }

  private polishBest(): void {
    const { problem, graph } = this.model
    const before = this.cost
    this.best.polish()
    this.cost = this.best.cost()
    if (graph.looseStates === 0 || this.cost === before) return
    const choice = this.best.choice()
    const cost = costOf(problem, choice)
    if (cost < (this.truest?.cost ?? Infinity)) this.truest = { choice, cost }
  }

  private report(): void {
    this.run.report?.(this.choice(), this.bound, this.truest?.cost ?? this.cost)
  }

  private done(): boolean {
    return this.reaches(this.small ? 1 : ENOUGH)
  }

  /** Whether that share is certified, or else time is up. */
  private reaches(share: number): boolean {
    const allowance = share === 1 ? 0 : (1 - share) * (this.noopCost - this.bound)
    return this.cost - this.bound <= allowance + TOLERANCE || this.run.secondsLeft() <= 0
  }
}

/** Whether the last `rounds` have together closed less than `headway` of the gap. */
function stalled(gaps: number[], rounds: number, headway: number): boolean {
  return gaps.length > rounds && gaps[gaps.length - 1] > (1 - headway) * gaps[gaps.length - 1 - rounds]
}
