import { expect, it } from 'vitest'
import { solve } from '@main/solver/solve'
import { scorePlan, worstTenth } from '@shared/model/cost'
import { dice, network, windowOf } from './windows'

/** Always the same timetable, on days of which some are stormy. */
function weather(seed: number, scenarios: number) {
  const timetable = network(1, 40, 1, 3, [5, 15, 30])
  const { random, whole } = dice(`weather ${seed}`)
  const storms = Array.from({ length: scenarios }, () => random() ** 3)
  const flights = timetable.flights.map((flight) => ({
    ...flight,
    ground: storms.map((storm) => (random() < 0.15 + 0.6 * storm ? whole(5, 30) : whole(-5, 2))),
    air: storms.map(() => whole(-10, 4))
  }))
  return { ...timetable, scenarios, flights }
}

it.each([1, 2])('trades the mean for the worst tenth on scenarios that it was not fitted to (%i)', async (seed) => {
  const evaluation = weather(100, 600)
  const scoreAt = async (risk: number) =>
    scorePlan(evaluation, (await solve(weather(seed, 50), { policy: 'tailwise', risk })).plan)
  const [neutral, careful] = [await scoreAt(0), await scoreAt(1)]
  expect(worstTenth(careful.byScenario)).toBeLessThan(worstTenth(neutral.byScenario))
  expect(careful.total).toBeGreaterThan(neutral.total)
})

it.each(['greedy', 'sms', 'cp', 'ip', 'tailwise'] as const)(
  '%s insures against a rare, costly delay',
  async (policy) => {
    const ground = [0, 0, 0, 0, 0, 0, 0, 0, 0, 10]
    const window = windowOf([{ id: 'A', ground, limits: [{ on: 'departure', minutes: 2, cost: 5000 }] }], {
      scenarios: 10
    })
    expect((await solve(window, { policy })).plan).toEqual({})
    expect(await solve(window, { policy, risk: 1 })).toMatchObject({ plan: { A: 'SURGE' }, cost: 1200, bound: null })
  }
)

it('keeps its bound where all scenarios cost the same, so that risk changes nothing', async () => {
  const { cost, bound } = await solve(windowOf([{ id: 'A', ground: [10] }]), { policy: 'tailwise', risk: 1 })
  expect([cost, bound]).toEqual([1200, 1200])
})
