import { advise } from '@main/advice/advise'
import type { Outlook } from '@main/operation/outlook'
import type { Proposal } from '@main/planner/proposal'
import { workStep } from '@main/planner/rolling-horizon'
import { afterSteps } from '@main/recovery/choices'
import { stepCards } from '@main/recovery/cards'
import type { Advice } from '@shared/model/advice'
import type { Yardstick } from '@shared/model/debrief'
import { owns, stepAfter } from '@shared/model/exercise'
import type { Decision, KnownFlight } from '@shared/model/known'
import type { RecoveryStep, TakenStep } from '@shared/model/recovery'
import type { Instant } from '@shared/model/time'
import { rerouted, type Stage } from './stage'

/** How an exercise stands as the clock reaches a step. */
export interface Position<Earlier extends Proposal = Proposal> {
  clock: Instant
  decisions: Decision[]
  /** The recovery steps that have been taken, and those that were turned down. */
  taken?: TakenStep[]
  rejected?: RecoveryStep[]
  /** That of the step before. */
  advice: Earlier | null
}

export function nextStep({ run, rules }: Stage, clock: Instant): Instant {
  return stepAfter(clock, run.operation.settings.planning.step, rules)
}

/** Every step begins with the other stations' orders. */
async function ordersOfOthers(stage: Stage, { clock, decisions }: Position): Promise<Decision[]> {
  const { run, rules } = stage
  if (rules.others === 'noop') return []
  const options = { policy: rules.others, mayAct: (flight: KnownFlight) => !owns(rules, flight) }
  return (await workStep(run, stage.outlookAt(clock, decisions), nextStep(stage, clock), options)).orders
}

/** The recovery steps that begin at the trainee's stations within their hours, and those of them that are due. */
async function recoveryAt(
  stage: Stage,
  outlook: Outlook,
  { clock, rejected }: Position
): Promise<{ steps?: RecoveryStep[]; due: RecoveryStep[] }> {
  const { run, rules } = stage
  if (!rules.recovery) return { due: [] }
  const steps = (await stepCards(run, outlook, { forbidden: rejected })).filter(({ flights, decideBy }) => {
    const first = outlook.byId.get(flights[0])
    return first && owns(rules, first) && decideBy < rules.end
  })
  return { steps, due: steps.filter(({ decideBy }) => decideBy < nextStep(stage, clock)) }
}

/** A step as it is put to whoever works the desk. It depends on nothing that is decided during the step. */
export async function openStep(
  stage: Stage,
  position: Position<Advice>
): Promise<{ others: Decision[]; advice: Advice }> {
  const now = rerouted(stage, position.taken)
  const others = await ordersOfOthers(now, position)
  const outlook = now.outlookAt(position.clock, [...position.decisions, ...others])
  const mayAct = (flight: KnownFlight): boolean => owns(stage.rules, flight)
  const { steps, due } = await recoveryAt(stage, outlook, position)
  const { advice } = await advise(stage.run, afterSteps(outlook, due), { previous: position.advice, mayAct })
  return { others, advice: steps ? { ...advice, steps } : advice }
}

export type Player = Exclude<Yardstick, 'hindsight'>

/** One step with a policy in the trainee's place. */
export async function playStep(stage: Stage, position: Position, player: Player): Promise<Position> {
  const now = rerouted(stage, position.taken)
  const decisions = [...position.decisions, ...(await ordersOfOthers(now, position))]
  const clock = nextStep(stage, position.clock)
  if (player === 'noop') return { ...position, clock, decisions }
  const outlook = now.outlookAt(position.clock, decisions)
  const { due } = await recoveryAt(stage, outlook, position)
  const taken = [...(position.taken ?? []), ...due.map((step) => ({ ...step, decidedAt: position.clock }))]
  const { orders, proposal } = await workStep(stage.run, afterSteps(outlook, due), clock, {
    policy: player === 'advised' ? undefined : player,
    previous: position.advice,
    mayAct: (flight) => owns(stage.rules, flight)
  })
  return { clock, decisions: [...decisions, ...orders], taken, advice: proposal ?? position.advice }
}
