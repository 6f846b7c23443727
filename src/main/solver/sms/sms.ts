import { costOf, delaysUnder as updateState } from '../delays'
import { TOLERANCE, type Outcome, type Run } from '../policy'
import { leftAlone, type Problem } from '../problem'

import { coordinationGraph } from './coordination-graph'
import { CostFunctions } from './cost-functions'
import { Messages } from './messages'
import { resolveConflicts, type Preferences } from './resolve-conflicts'

/** On a graph with cycles the messages need never settle. */
const MOST_ROUNDS = 20
const SETTLED = 0.01

/** STOCHASTIC-MINPLUS-WITH-STATE, the paper's Algorithm 1, with its line numbers. Returns the best plan seen. */
export function sms(problem: Problem, run: Run): Outcome {
  const graph = coordinationGraph(problem)

  const phi = Array.from({ length: problem.scenarios }, (_, k) => new CostFunctions(problem, graph, k))
  const mu = phi.map((costs) => new Messages(problem, graph, costs))

  // Lines 1 to 4: the state and the costs if no flight intervenes.
  let actions = leftAlone(problem)
  let state = updateState(problem, actions)
  for (const costs of phi) costs.getCost(state)
  let converged = false

  let best = { choice: actions, cost: costOf(problem, actions, state) }
  let rounds = 0
  while (!converged && rounds < MOST_ROUNDS && run.secondsLeft() > 0) {
    // Lines 6 to 10: messages in each scenario, with the state held still.
    let change = 0
    for (const messages of mu) change = Math.max(change, messages.pass())

    // Lines 11 to 14: each flight's payoff g, summed over the scenarios.
    const g = new Float64Array(problem.flights * problem.actions)
    for (const messages of mu) for (let i = 0; i < problem.flights; i++) messages.addPayoff(i, g, i * problem.actions)

    // Lines 15 to 18: each flight's best action, then the resource constraints.
    const chosen = resolveConflicts(problem, rankActions(problem, g))
    converged = change < SETTLED && chosen.every((action, i) => action === actions[i])
    actions = chosen

    // Lines 19 to 24: the state under these actions, and the costs in that state.
    state = updateState(problem, actions)
    for (const costs of phi) costs.getCost(state)

    const cost = costOf(problem, actions, state)
    if (cost < best.cost - TOLERANCE) best = { choice: actions, cost }
    run.report?.(best.choice, null, best.cost)
    rounds++
  }
  const arcs = graph.source.length
  return {
    choice: best.choice,
    bound: null,
    work: { edges: arcs / 2, rounds, messages: rounds * problem.scenarios * arcs }
  }
}

/** Rounding keeps the noise of the sums from deciding a tie, which goes to the earlier action, and so to NOOP. */
function rankActions({ options, actions }: Problem, g: Float64Array): Preferences[] {
  return options.map((open, i) =>
    open
      .map((action, option) => ({
        action,
        overNoop: Math.round((g[i * actions + option] - g[i * actions]) / TOLERANCE)
      }))
      .sort((a, b) => a.overNoop - b.overNoop)
  )
}
