import { pathToFileURL } from 'node:url'
import { describe, expect, it } from 'vitest'
import { solve } from '@main/solver/solve'
import { certifiedShare } from '@shared/model/cost'
import type { SolveOptions } from '@shared/model/solution'
import type { RecoveryWindow } from '@shared/model/window'
import { hasReference, referencePath } from '../../support/reference'
import { bestKnownCost, readWindow, REAL_WINDOWS } from './reference-windows'

async function refereed(window: RecoveryWindow, options: SolveOptions) {
  const { score } = await import(pathToFileURL(referencePath('tools/referee.mjs')).href)
  const solution = await solve(window, options)
  const { total, faults } = score(window, solution.plan)
  expect(faults).toEqual([])
  expect(solution.cost).toBeCloseTo(total, 3)
  return solution
}

describe.skipIf(!hasReference)('on the benchmark windows, checked by the referee', () => {
  it.each(REAL_WINDOWS)('%s: SMS beats greedy, and tailwise is all but optimal', async (name) => {
    const window = readWindow(name)
    const noop = await refereed(window, { policy: 'noop' })
    const greedy = await refereed(window, { policy: 'greedy' })
    const sms = await refereed(window, { policy: 'sms' })
    const tailwise = await refereed(window, { policy: 'tailwise' })
    expect(greedy.cost).toBeLessThan(noop.cost)
    expect(sms.cost).toBeLessThan(greedy.cost)
    expect(noop.cost - tailwise.cost).toBeGreaterThan(0.995 * (noop.cost - bestKnownCost(name)))
    expect(tailwise.bound).toBeLessThanOrEqual(Math.min(bestKnownCost(name) + 1e-3, tailwise.cost))
    expect(certifiedShare(tailwise)).toBeGreaterThan(0.99)
  })

  it.each(['cp', 'ip', 'tailwise'] as const)('%s proves the optimum of tiny', async (policy) => {
    expect(await refereed(readWindow('tiny'), { policy })).toMatchObject({ cost: 8250, bound: 8250 })
  })

  it('ip proves 228,466 on small', async () => {
    const { cost, bound } = await refereed(readWindow('small'), { policy: 'ip' })
    expect(cost).toBeCloseTo(228_466, 4)
    expect(bound).toBe(cost)
  })

  it('tailwise needs fewer sweeps after an override if it starts from the earlier plan', async () => {
    const window = readWindow('large')
    const { plan } = await solve(window, { policy: 'tailwise' })
    const overridden = window.flights.find(({ id, fixed }) => !fixed && plan[id] === 'SURGE')
    Object.assign(overridden ?? {}, { fixed: 'NOOP' })
    const anew = await solve(window, { policy: 'tailwise' })
    const again = await refereed(window, { policy: 'tailwise', start: plan })
    expect(again.work.sweeps).toBeLessThan(anew.work.sweeps)
  })
})
