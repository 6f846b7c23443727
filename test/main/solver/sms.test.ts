import { expect, it } from 'vitest'
import { delaysUnder } from '@main/solver/delays'
import { compile, planOf } from '@main/solver/problem'
import { coordinationGraph } from '@main/solver/sms/coordination-graph'
import { CostFunctions } from '@main/solver/sms/cost-functions'
import { solve } from '@main/solver/solve'
import { scorePlan } from '@shared/model/cost'
import { dice, network, randomWindow, windowOf } from './windows'

const policy = 'sms'

it('has node and edge costs that add up to the objective', () => {
  for (let seed = 0; seed < 100; seed++) {
    const problem = compile(randomWindow(seed))
    const { whole } = dice(seed)
    const taken = problem.options.map((options) => whole(0, options.length - 1))
    const choice = Int32Array.from(taken, (option, f) => problem.options[f][option])
    const graph = coordinationGraph(problem)
    let sum = 0
    for (let k = 0; k < problem.scenarios; k++) {
      const phi = new CostFunctions(problem, graph, k)
      phi.getCost(delaysUnder(problem, choice))
      taken.forEach((option, f) => (sum += phi.node(f, option)))
      for (let arc = 0; arc < graph.source.length; arc += 2) {
        const [a, b] = [taken[graph.source[arc]], taken[graph.source[arc + 1]]]
        sum += phi.share(arc, a) + phi.share(arc + 1, b) + phi.missedConnections(arc, a, b)
      }
    }
    expect(sum, `seed ${seed}`).toBeCloseTo(scorePlan(problem.window, planOf(problem, choice)).total, 6)
  }
})

it('pairs a surge with a hold when only both together save a connection', async () => {
  const window = windowOf(
    [
      { id: 'IN', origin: 'FAR', ground: [10] },
      { id: 'ON', std: 90 }
    ],
    { connections: [{ from: 'IN', to: 'ON', passengers: 30, minutes: 45 }] }
  )
  expect((await solve(window, { policy })).plan).toEqual({ IN: 'SURGE', ON: 'HOLD_15' })
  expect((await solve(window, { policy: 'greedy' })).plan).toEqual({})
})

it('gives a team to the flight that gains most, and the other its next-best action', async () => {
  const window = windowOf([
    { id: 'A', ground: [10] },
    { id: 'B', std: 5, ground: [10], delayCost: 400 }
  ])
  expect((await solve(window, { policy })).plan).toEqual({ A: 'PARALLELIZE', B: 'SURGE' })
  expect((await solve(window, { policy: 'greedy' })).plan).toEqual({ A: 'SURGE', B: 'PARALLELIZE' })
})

it('stops on convergence, before its round limit', async () => {
  const { work, cost, noopCost } = await solve(network(1, 4, 3), { policy })
  expect(work.rounds).toBeLessThan(20)
  expect(cost).toBeLessThan(noopCost)
})
