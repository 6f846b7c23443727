import { describe, expect, it } from 'vitest'
import { DEMO_CLOCK, demoDays } from '@main/import/demo/demo-days'
import { advise } from '@main/advice/advise'
import { planStep } from '@main/planner/proposal'
import { explain } from '@main/advice/explain'
import { observe } from '@main/simulator/observe'
import { planningWindow } from '@main/planner/planning-window'
import { setUpRun } from '@main/planner/run'
import { Pricer, pricingDraws } from '@main/planner/pricer'
import { runDay } from '@main/planner/rolling-horizon'
import { steadied } from '@main/planner/steady'
import { parseWindow } from '@main/solver/window-schema'
import { queueOf } from '@renderer/desk/queue/queue'
import { scorePlan } from '@shared/model/cost'
import { DEFAULT_SETTINGS } from '@shared/model/settings'

const days = demoDays()
const sources = { day: days.at(-1), otherDays: days.slice(0, -1), settings: DEFAULT_SETTINGS, seed: 1 }
const run = setUpRun(sources)
const outlook = observe(run, [], DEMO_CLOCK)
const { advice, window } = await advise(run, outlook)
const fresh = planningWindow(outlook, run.forecaster, pricingDraws(run))

describe('advice on the demo day', () => {
  it('opens with decisions to make, on a window that is well formed', () => {
    expect(advice.recommendations.filter(({ decideBy }) => decideBy < DEMO_CLOCK + 30).length).toBeGreaterThan(0)
    expect(parseWindow(JSON.parse(JSON.stringify(window)), 'window').flights).toHaveLength(window.flights.length)
  })

  it('opens on a card that is clearly worth making', () => {
    const [first] = queueOf(advice.recommendations, [], DEMO_CLOCK + 30, DEMO_CLOCK + 15).now
    expect(first.chance).toBeGreaterThanOrEqual(0.8)
  })

  it('prices every action as a full recomputation does, in parts that add up', () => {
    const pricer = new Pricer(fresh, advice.plan)
    for (const { id } of fresh.flights.filter((flight, index) => flight.fixed === null && index % 9 === 0)) {
      const costWith = (action) => scorePlan(fresh, { ...advice.plan, [id]: action }).total
      const without = costWith('NOOP')
      fresh.actions.forEach(({ name }, index) => {
        const { total, ownDelay, knockOn, connections, limits, action } = pricer.effectOf(id, index).delta
        expect(total).toBeCloseTo(costWith(name) - without, 4)
        expect(ownDelay + knockOn + connections + limits + action).toBeCloseTo(total, 4)
      })
    }
  })

  it('explains each recommendation with the figures on its card', () => {
    for (const card of advice.recommendations) {
      const { options, planned } = explain(run, outlook, advice, outlook.byId.get(card.flight))
      const { delta, reason, refusal, teamHolders } = options.find(({ action }) => action === planned)
      expect([planned, delta.chancePays, reason, refusal, teamHolders]).toEqual([
        card.action,
        card.chance,
        card.reason,
        null,
        null
      ])
      expect(Math.abs(card.saving + delta.total)).toBeLessThanOrEqual(0.5001)
    }
  })

  it('explains a flight beyond the horizon, and one that has landed', () => {
    const explained = (flight) => explain(run, outlook, advice, flight)
    expect(explained(outlook.flights.at(-1))).toMatchObject({
      closed: null,
      greedy: null,
      options: { length: 6 }
    })
    expect(explained(outlook.flights.find(({ phase, carried }) => phase === 'arrived' && !carried)).options).toEqual([])
  })

  it('keeps an earlier choice against a trivial gain, but not a real one', () => {
    const [{ flight }] = advice.recommendations.toSorted((a, b) => b.saving - a.saving)
    const { [flight]: _, ...earlier } = advice.plan
    const gain = scorePlan(window, earlier).total - advice.cost
    expect(steadied(window, advice.plan, earlier, gain + 1, 0)).toEqual(earlier)
    expect(steadied(window, advice.plan, earlier, gain - 1, 0)).toEqual(advice.plan)
  })
})

describe('a due card, between two live plans of one minute', () => {
  const card = advice.recommendations.find(({ decideBy, action }) => decideBy < DEMO_CLOCK + 30 && action === 'SURGE')
  const { origin, destination } = outlook.byId.get(card.flight)
  const plan = { ...advice.plan, [card.flight]: 'HOLD_15' }
  const previous = { ...advice, plan, recommendations: [{ ...card, action: 'HOLD_15' }] }
  const planned = async (report, live = true) => {
    const after = observe({ ...run, reports: [...run.reports, { at: DEMO_CLOCK, report }] }, [], DEMO_CLOCK)
    return (await planStep(run, after, { previous, live })).plan[card.flight]
  }

  it('keeps its action through news of elsewhere, as it need not while the clock stands still', async () => {
    const airport = Object.keys(run.operation.stations).findLast((code) => code !== origin && code !== destination)
    const report = { kind: 'teams', airport, resource: 'surge', count: 9 }
    expect([await planned(report), await planned(report, false)]).toEqual(['HOLD_15', 'SURGE'])
  })

  it('gives way to news of its flight or its station', async () => {
    const { estimatedOut: out } = outlook.byId.get(card.flight)
    expect(await planned({ kind: 'estimate', flight: card.flight, out })).not.toBe('HOLD_15')
    expect(await planned({ kind: 'teams', airport: origin, resource: 'surge', count: 9 })).toBe('SURGE')
  })
})

describe('the rolling horizon', () => {
  it('commits each flight once, in the last step before its deadline', async () => {
    const { decisions } = await runDay(run, { from: DEMO_CLOCK, until: DEMO_CLOCK + 180 })
    expect(decisions.length).toBeGreaterThan(3)
    expect(new Set(decisions.map(({ flight }) => flight)).size).toBe(decisions.length)
    for (const { flight, decidedAt } of decisions) {
      const known = observe(
        run,
        decisions.filter((earlier) => earlier.decidedAt < decidedAt),
        decidedAt
      )
      const notice = known.flights.find(({ id }) => id === flight).decideBy - decidedAt
      expect(notice).toBeGreaterThanOrEqual(0)
      expect(notice).toBeLessThan(15)
    }
  })
})
