import { operates } from '@main/operation/movement'
import type { Run } from '@main/planner/run'
import { costOfDay } from '@main/simulator/day-window'
import { simulate, type Outcome } from '@main/simulator/simulate'
import { groupBy } from '@shared/group-by'
import type { Decision } from '@shared/model/known'
import { reportsOfSteps, shareAircraft, type RecoveryStep, type TakenStep } from '@shared/model/recovery'
import type { RunResult, StudyOrder } from '@shared/studies/run'
import { sum } from '@shared/statistics'
import { stepAction } from '@shared/wording/steps'

/** A day that has been worked, with the run as it was before any step. */
export interface Recovered {
  run: Run
  recovery: TakenStep[]
  decisions: Decision[]
  outcome: Outcome
}

function spentOn({ reports }: RecoveryStep, { operation }: Run): number {
  const { cancellation } = operation.settings.costs
  return sum(
    reports.map((report) => (report.kind === 'cancellation' ? cancellation : 'cost' in report ? (report.cost ?? 0) : 0))
  )
}

/** The day without those steps. A later step on their aircraft was made for the routing that they left, and goes too. */
function without({ run, recovery, decisions }: Recovered, left: readonly TakenStep[]): Outcome {
  const gone = new Set<TakenStep>()
  for (const step of recovery)
    if (left.includes(step) || [...gone].some((earlier) => shareAircraft(earlier, step))) gone.add(step)
  const kept = recovery.filter((step) => !gone.has(step))
  return simulate({ ...run, reports: [...run.reports, ...reportsOfSteps(kept)] }, decisions)
}

/** Each kind of recovery step, as a row among the turn actions. */
export function savingsByStep(day: Recovered, total: number): RunResult['actions'] {
  return [...groupBy(day.recovery, stepAction)].map(([action, steps]) => ({
    action,
    count: steps.length,
    cost: sum(steps.map((step) => spentOn(step, day.run))),
    saving: costOfDay(without(day, steps)).total - total
  }))
}

/** Each step as an order on its first flight. */
export function stepOrders(day: Recovered, total: number): StudyOrder[] {
  return day.recovery.flatMap((step) => {
    const other = without(day, [step])
    const [now, was] = [day.outcome, other].map(({ movements }) =>
      movements.find(({ leg }) => leg.id === step.flights[0])
    )
    if (!now || !was) return []
    const { id: flight, aircraft: tail, origin, destination, scheduledOut } = now.leg
    const [delay, delayWithout] = [now, was].map((movement) =>
      operates(movement) ? movement.out - scheduledOut : null
    )
    const order = {
      flight,
      tail,
      origin,
      destination,
      scheduledOut,
      action: stepAction(step),
      decidedAt: step.decidedAt
    }
    return {
      ...order,
      lapse: null,
      delay,
      delayWithout,
      cost: spentOn(step, day.run),
      saving: costOfDay(other).total - total
    }
  })
}
