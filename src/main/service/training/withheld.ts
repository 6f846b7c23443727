import type { Advice, Explanation } from '@shared/model/advice'

/** A plan's warnings about the day, without a trace of what it would do. Field by field, so that nothing slips in. */
export function withheldAdvice({ clock, policy, scenarios, limitsAtRisk, basis }: Advice): Advice {
  const plans = { plan: {}, greedy: {}, recommendations: [], belowThreshold: [], withdrawn: [] }
  const figures = { cost: 0, noopCost: 0, bound: null, seconds: 0, saving: 0, worstTenthSaving: 0, passengersAtRisk: 0 }
  return { clock, policy, scenarios, limitsAtRisk, basis, ...plans, ...figures }
}

/** What may be ordered, without what each order is worth: its price would be the advice. */
export function unpriced(explanation: Explanation): Explanation {
  const parts = { ownDelay: 0, knockOn: 0, connections: 0, limits: 0, action: 0 }
  const delta = { ...parts, total: 0, low: 0, high: 0, chancePays: 0, riskWeighted: 0 }
  const options = explanation.options.map(({ action, refusal, teamHolders }) => {
    return { action, refusal, teamHolders, reason: '', delta, legs: [], connections: [], limits: [] }
  })
  return { ...explanation, options }
}
