import { describe, expect, it } from 'vitest'
import { advise } from '@main/advice/advise'
import { explain } from '@main/advice/explain'
import { reasonFor } from '@main/advice/reasons'
import { closedBecause } from '@main/advice/refusals'
import { planningWindow } from '@main/planner/planning-window'
import { pricingDraws } from '@main/planner/pricer'
import { replayDay } from '@main/planner/replay'
import { setUpRun } from '@main/planner/run'
import { observe } from '@main/simulator/observe'
import type { Effect } from '@shared/model/advice'
import { DEFAULT_SETTINGS } from '@shared/model/settings'
import { at, calmSettings, dayOf, leg } from '../../support/days'

const runOn = (day, settings, reports = []) => setUpRun({ day, otherDays: [], settings, seed: 1, reports })

describe('a reason', () => {
  const party = (to: string, passengers: number, before: number, after: number) => ({
    ...{ from: 'XX1', to, passengers, minutes: 45, before, after },
    saving: 200 * passengers * (before - after)
  })
  const reason = (...connections) =>
    reasonFor('XX1', {
      delta: { limits: 0, ownDelay: 0, knockOn: 0 },
      legs: [{ minutes: 0 }],
      limits: [],
      connections
    } as Effect)

  it('quotes the passengers that are expected to be kept, not all who might be', () => {
    expect(reason(party('XX2', 42, 1, 0))).toBe('keeps 42 passengers connecting to XX2')
    expect(reason(party('XX2', 42, 0.25, 0.24))).toBe('changes next to nothing')
    expect(reason(party('XX2', 40, 0.3, 0.2), party('XX3', 4, 0.9, 0.4))).toBe(
      'keeps about 6 passengers, most connecting to XX2'
    )
    expect(reason(party('XX2', 10, 0.3, 0.2), party('XX3', 10, 0.1, 0.5))).toBe(
      'loses about 3 passengers connecting to XX3'
    )
  })

  it('does not have passengers connect to the very flight that it is about', () => {
    expect(reason(party('XX1/2026-07-14/BBB', 4, 0, 1))).toBe('loses 4 passengers connecting to its onward leg')
  })
})

describe("today's cancellations", () => {
  const feeder = leg('20 T20 SNO HUB 12:30 13:30')
  const onward = leg('21 T21 HUB SUN 14:20 15:20')
  const dayWith = (count: number) => {
    const morning = [0, 1, 2, 3, 4, 5, 6, 7].map((n) =>
      n < count
        ? leg(`${n + 1} T${n} SNO HUB 11:3${n} 13:00`, null, { status: 'cancelled' })
        : leg(`${n + 1} T${n} SNO HUB 11:00 12:30`)
    )
    const others = [0, 1, 2, 3].map((n) => leg(`${n + 30} U${n} HUB SUN 11:00 12:30`))
    return dayOf([...morning, ...others, feeder, onward], {
      connections: [{ from: feeder.id, to: onward.id, passengers: 10, minutes: null }]
    })
  }

  it('make more likely at that airport alone, and its connections count for less', async () => {
    const run = runOn(dayWith(8), DEFAULT_SETTINGS)
    const outlook = observe(run, [], at('12:00'))
    const { cancellations } = (await advise(run, outlook)).advice.forecast
    expect(Object.keys(cancellations)).toEqual([feeder.id])
    expect(cancellations[feeder.id]).toBeGreaterThan(0.7)
    const [connection] = planningWindow(outlook, run.forecaster, pricingDraws(run)).connections
    expect(connection.cost).toBe(Math.round(2000 * (1 - cancellations[feeder.id])))
    expect(explain(run, outlook, null, outlook.byId.get(onward.id)).connections[0].chance).toBeGreaterThan(0)
  })

  it('say nothing when they could be one round trip', () => {
    const run = runOn(dayWith(2), DEFAULT_SETTINGS)
    expect(run.forecaster.cancellations(observe(run, [], at('12:00'))).size).toBe(0)
  })
})

describe('two late aircraft at a hub with one team of each kind', () => {
  const [inA, outA] = [leg('1 T1 AAA HUB 09:00 10:00', [25, 25]), leg('2 T1 HUB BBB 10:30 11:30', [25, 25])]
  const [inB, outB] = [leg('3 T2 CCC HUB 09:05 10:05', [20, 20]), leg('4 T2 HUB CCC 10:35 11:35', [20, 20])]
  const day = dayOf([inA, outA, inB, outB, leg('6 T1 BBB AAA 12:00 13:00', [25, 25])])
  const settings = (changes = {}) =>
    calmSettings({ teams: { hub: 1, spoke: 0 }, network: { hubShare: 0.4 }, ...changes })
  const cardsOf = ({ recommendations }) => recommendations.map(({ flight, action, saving }) => [flight, action, saving])

  it('have one forecast on the card and in the panel', async () => {
    const run = runOn(day, settings({ noise: { ground: [8, 8], air: [0, 0] } }))
    const outlook = observe(run, [], at('09:45'))
    const { advice } = await advise(run, outlook)
    expect(outlook.byId.get(outA.id).estimatedOut - outA.scheduledOut).toBe(25)
    expect(advice.forecast.delays[outA.id]).toBe(33)
    expect(explain(run, outlook, advice, outlook.byId.get(outA.id)).forecasts[outA.id]).toEqual({
      mean: 33,
      low: 33,
      high: 33
    })
  })

  it('lose the small card to a price on attention, which no figure is charged', async () => {
    const run = runOn(day, settings({ costs: { attention: 400 } }))
    const { advice } = await advise(run, observe(run, [], at('09:45')))
    expect(cardsOf(advice)).toEqual([[outA.id, 'SURGE', 1200]])
    expect([advice.noopCost - advice.cost, advice.saving]).toEqual([1200, 1200])
    const { cost, noopCost } = await replayDay(run)
    expect([cost.actions, noopCost.total - cost.total]).toEqual([1200, 1200])
  })

  it('keep cards that are due, though another plan is now better, until there is news of one', async () => {
    const run = runOn(day, settings())
    const { advice } = await advise(run, observe(run, [], at('09:45')))
    const plan = { [outA.id]: 'PARALLELIZE', [outB.id]: 'SURGE' }
    const previous = {
      ...advice,
      plan,
      recommendations: advice.recommendations.map((card) => ({ ...card, action: plan[card.flight] }))
    }
    const planAfter = async (next) => (await advise(next, observe(next, [], at('09:55')), { previous })).advice.plan
    expect(await planAfter(run)).toEqual(plan)
    const news = [inA, inB].map(({ id, actualIn }) => ({
      at: at('09:50'),
      report: { kind: 'estimate', flight: id, in: actualIn }
    }))
    expect(await planAfter(runOn(day, settings(), news))).toEqual(advice.plan)
  })
})

it('does not tell of a deadline for a flight that is overdue at the gate', () => {
  const late = leg('1 T1 AAA BBB 09:00 10:00', [300, 300])
  const outlook = observe(runOn(dayOf([late]), calmSettings()), [], at('13:00'))
  expect(closedBecause(outlook, outlook.byId.get(late.id))).toMatch(/^it is overdue.*a later estimate/)
})
