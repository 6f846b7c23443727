import { describe, expect, it } from 'vitest'
import { costOf } from '@main/solver/delays'
import { compile, planOf } from '@main/solver/problem'
import { solve } from '@main/solver/solve'
import { Branching } from '@main/solver/tailwise/branching'
import { Draft } from '@main/solver/tailwise/draft'
import { buildModel } from '@main/solver/tailwise/model'
import { StateCap } from '@main/solver/tailwise/state-cap'
import { tailwise } from '@main/solver/tailwise/tailwise'
import { certifiedShare } from '@shared/model/cost'
import { faultsOf } from '../../support/scorer'
import { optimumOf } from './brute-force'
import { dice, network, randomWindow, windowOf, withClosed } from './windows'

const policy = 'tailwise'

it('surges for the sake of a later leg, which greedy and SMS do not see', async () => {
  const window = windowOf([
    { id: 'OUT', origin: 'FAR', ground: [10] },
    { id: 'BACK', std: 100, previous: 'OUT', fixed: 'NOOP' }
  ])
  expect((await solve(window, { policy })).plan).toEqual({ OUT: 'SURGE' })
  expect((await solve(window, { policy: 'greedy' })).plan).toEqual({})
  expect((await solve(window, { policy: 'sms' })).plan).toEqual({})
})

it.each([1, 2, 3])('all but reaches the optimum that HiGHS proves on dense network %i, and says so', async (seed) => {
  const window = network(seed, 10, 2)
  const exact = await solve(window, { policy: 'ip' })
  const solution = await solve(window, { policy })
  expect(exact.bound).toBe(exact.cost)
  expect(solution.bound).toBeLessThanOrEqual(exact.cost + 1e-6)
  expect(solution.noopCost - solution.cost).toBeGreaterThan(0.995 * (solution.noopCost - exact.cost))
  expect(certifiedShare(solution)).toBeGreaterThan(0.995)
})

it.each([
  ['twenty aircraft with many full connections', network(2, 20, 10)],
  ['nine aircraft that fly six legs through one hub', network(1, 9, 10, 6)],
  ['twenty connected rotations with no slack', network(1, 20, 10, 4, [0])]
])('is certified to 98 per cent for %s', async (_, window) => {
  const solution = await solve(window, { policy })
  expect(faultsOf(window, solution.plan)).toEqual([])
  expect(certifiedShare(solution)).toBeGreaterThan(0.98)
})

// An incumbent that is barely worse than the optimum has all else shed, and a far worse one next to nothing.
it.each([2, 5000])('branches to a bound that never passes the optimum, from a plan that is %i worse', (worse) => {
  let met = 0
  for (let seed = 2000; seed < 2150; seed++) {
    const window = randomWindow(seed)
    const optimum = optimumOf(window)
    const model = buildModel(compile(window), null, new StateCap(() => Infinity))
    const price = new Float64Array(model.teams.capacity.length)
    const branching = new Branching(model, price, 10_000, { cost: () => optimum + worse, improve: () => {} })
    for (let splits = 0; splits < 10 && branching.split(); splits++);
    const gap = optimum - branching.bound
    expect(gap, `seed ${seed}`).toBeGreaterThan(-1e-6)
    if (gap < 1) met++
  }
  expect(met).toBeGreaterThan(130)
})

it('gives the same result every time', async () => {
  const window = network(4, 40, 5)
  const { seconds: _, ...first } = await solve(window, { policy })
  expect(await solve(window, { policy })).toMatchObject(first)
})

describe('when the states must be capped', () => {
  it('keeps the plan legal and the bound valid', () => {
    const run = { start: null, mipSolver: 'highs' as const, secondsLeft: () => Infinity }
    let capped = 0
    for (let seed = 1000; seed < 1200; seed++) {
      const window = seed % 2 ? randomWindow(seed) : withClosed(randomWindow(seed), seed)
      const problem = compile(window)
      const { choice, bound, work } = tailwise(problem, run, new StateCap(run.secondsLeft, 1 + (seed % 3)))
      expect(faultsOf(window, planOf(problem, choice)), `seed ${seed}`).toEqual([])
      expect(bound, `seed ${seed}`).toBeLessThanOrEqual(optimumOf(window) + 1e-6)
      if (work.looseStates > 0) capped++
    }
    expect(capped).toBeGreaterThan(100)
  })

  it('prices no path above the plan that it stands for', () => {
    for (let seed = 0; seed < 40; seed++) {
      const rotation = network(seed, 1, 3, 8, [0, 0, 10])
      const problem = compile(seed % 2 ? rotation : withClosed(rotation, seed))
      const model = buildModel(problem, null, new StateCap(() => Infinity, 2 + (seed % 5)))
      const draft = new Draft(model, problem.actionCost)
      const { pick } = dice(seed)
      for (let trial = 0; trial < 50; trial++) {
        draft.imitate(Int32Array.from(problem.options, pick))
        expect(draft.cost(), `seed ${seed}`).toBeLessThanOrEqual(costOf(problem, draft.choice()) + 1e-6)
      }
    }
  })

  it('certifies 70% for twenty connected rotations of 15 legs with no slack', async () => {
    const window = network(1, 20, 10, 15, [0])
    const costs: number[] = []
    const solution = await solve(window, { policy, onProgress: ({ cost }) => costs.push(cost) })
    expect(faultsOf(window, solution.plan)).toEqual([])
    expect(Math.min(...costs)).toBeCloseTo(solution.cost)
    expect(certifiedShare(solution)).toBeGreaterThan(0.7)
  })

  it('plans 15 legs with no slack in a few thousand states', async () => {
    const window = network(1, 1, 10, 15, [0])
    const solution = await solve(window, { policy })
    expect(solution.work.looseStates).toBeGreaterThan(0)
    expect(solution.work.states).toBeLessThan(6000)
    expect(faultsOf(window, solution.plan)).toEqual([])
    expect(solution.cost).toBeLessThan((await solve(window, { policy: 'greedy' })).cost)
    expect(certifiedShare(solution)).toBeGreaterThan(0.97)
  })
})

describe('from an earlier plan', () => {
  const twins = () => windowOf(['A', 'B'].map((id) => ({ id, ground: [10], allowed: ['SURGE'] })))

  it.each(['A', 'B'])('leaves the one team with %s when its twin would gain as much', async (id) => {
    expect((await solve(twins(), { policy, start: { [id]: 'SURGE' } })).plan).toEqual({ [id]: 'SURGE' })
  })

  it('keeps an action that breaks even only if the earlier plan had it', async () => {
    const window = windowOf([{ id: 'A', ground: [5], delayCost: 120 }])
    expect((await solve(window, { policy })).plan).toEqual({})
    expect((await solve(window, { policy, start: { A: 'PARALLELIZE' } })).plan).toEqual({ A: 'PARALLELIZE' })
  })

  it('repairs one that over-books or names what is gone', async () => {
    const window = twins()
    const { plan } = await solve(window, { policy, start: { A: 'SURGE', B: 'SURGE', GONE: 'SURGE', C: 'DANCE' } })
    expect(Object.values(plan)).toEqual(['SURGE'])
  })

  it('never ends worse than it', async () => {
    const window = network(5, 40, 5)
    const first = await solve(window, { policy })
    const again = await solve(window, { policy, start: first.plan, timeLimit: 1e-6 })
    expect(again.cost).toBeLessThanOrEqual(first.cost + 1e-6)
  })
})
