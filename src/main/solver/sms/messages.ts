import type { Problem } from '../problem'
import type { CoordinationGraph } from './coordination-graph'
import type { CostFunctions } from './cost-functions'

/** The payoff messages μ of one scenario, at `arc * actions + option`, over the options of the arc's target. */
export class Messages {
  private readonly mu: Float64Array
  private readonly payoff: Float64Array
  private readonly outgoing: Float64Array

  constructor(
    private readonly problem: Problem,
    private readonly graph: CoordinationGraph,
    private readonly phi: CostFunctions
  ) {
    this.mu = new Float64Array(graph.source.length * problem.actions)
    this.payoff = new Float64Array(problem.actions)
    this.outgoing = new Float64Array(problem.actions)
  }

  /** Lines 7 to 10: every flight writes to every neighbour. Returns the largest change in a message. */
  pass(): number {
    const { flights, options } = this.problem
    const { arcs, source } = this.graph
    let change = 0
    for (let i = 0; i < flights; i++) {
      this.payoff.fill(0)
      this.addPayoff(i, this.payoff, 0)
      for (let n = arcs.start[i]; n < arcs.start[i + 1]; n++) {
        const arc = arcs.items[n]
        const theirs = options[source[arc ^ 1]].length
        // Less its mean, a message to a flight with one option is always zero.
        if (theirs > 1) change = Math.max(change, this.send(arc, options[i].length, theirs))
      }
    }
    return change
  }

  /** Line 14: adds g, the flight's node cost and all the messages to it, to `sums` from `at` on. */
  addPayoff(i: number, sums: Float64Array, at: number): void {
    const { actions, options } = this.problem
    const { start, items } = this.graph.arcs
    const { mu } = this
    for (let a = 0; a < options[i].length; a++) {
      let g = this.phi.node(i, a)
      for (let n = start[i]; n < start[i + 1]; n++) g += mu[(items[n] ^ 1) * actions + a]
      sums[at + a] += g
    }
  }

  /** Equation 11, less its mean over the target's actions. */
  private send(arc: number, ours: number, theirs: number): number {
    const { mu, phi, outgoing } = this
    const { actions } = this.problem
    // On an uncoupled edge the minimum is the same for all the target's actions, and the mean takes it out again.
    const coupled = phi.coupled[arc >> 1] === 1
    let sum = 0
    for (let b = 0; b < theirs; b++) {
      outgoing[b] = phi.share(arc ^ 1, b) + (coupled ? this.bestReply(arc, ours, b) : 0)
      sum += outgoing[b]
    }
    const mean = sum / theirs
    let change = 0
    for (let b = 0, at = arc * actions; b < theirs; b++, at++) {
      const moved = Math.abs(outgoing[b] - mean - mu[at])
      if (moved > change) change = moved
      mu[at] = outgoing[b] - mean
    }
    return change
  }

  /** The source's least cost if the target takes option `b`, counting the messages of all its other neighbours. */
  private bestReply(arc: number, ours: number, b: number): number {
    const { mu, phi, payoff } = this
    const back = (arc ^ 1) * this.problem.actions
    let least = Infinity
    for (let a = 0; a < ours; a++) {
      const cost = payoff[a] - mu[back + a] + phi.share(arc, a)
      if (cost < least) least = Math.min(least, cost + phi.missedConnections(arc, a, b))
    }
    return least
  }
}
