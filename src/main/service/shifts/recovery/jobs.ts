import { ruleOnSteps, type StepRuling } from '@main/advice/step-ruling'
import { swapOffers } from '@main/advice/swap-offers'
import { displacedIn } from '@main/operation/displaced'
import { Appraiser } from '@main/recovery/appraiser'
import { stepCards, type Queued } from '@main/recovery/cards'
import { recoveryChoices } from '@main/recovery/choices'
import { passengerTable } from '@main/report/recovery-tables'
import type { DisplacedParty } from '@shared/model/displaced'
import type { FlightId } from '@shared/model/flight'
import { isToLeave } from '@shared/model/known'
import type { RecoveryChoices, RecoveryPlan, RecoveryStep } from '@shared/model/recovery'
import type { StepChoice, SwapOffer } from '@shared/views/recovery'
import { counted } from '@shared/wording/figures'
import { stepTitle } from '@shared/wording/steps'
import type { ReportProgress } from '../../jobs/job'
import { loadDay } from '../loaded-day'
import type { ShiftInput } from '../shift-jobs'

type Input<More> = ShiftInput & More

export function cardsJob({ shift, moment, forbidden, shown }: Input<Queued>): Promise<RecoveryStep[]> {
  const day = loadDay(shift)
  return stepCards(day.run, day.outlookAt(moment), { forbidden, shown })
}

export function rulingJob({ shift, moment, choices }: Input<{ choices: StepChoice[] }>): StepRuling {
  const day = loadDay(shift)
  return ruleOnSteps(day.run, day.outlookAt(moment), choices)
}

export function swapsJob({ shift, moment, flight, tail }: Input<{ flight: FlightId; tail?: string }>): SwapOffer[] {
  const day = loadDay(shift)
  return swapOffers(day.run, day.outlookAt(moment), flight, tail)
}

/** A bad day has thousands of parties, and a plan is shown with those of the flights that it cancels. */
function withOwnParties(plan: RecoveryPlan): RecoveryPlan {
  const flights = new Set(plan.steps.flatMap((step) => step.flights))
  return { ...plan, displaced: plan.displaced.filter(({ lost, cause }) => cause !== 'missed' && flights.has(lost)) }
}

export async function choicesJob(
  { shift, moment, pinned: wanted, forbidden }: Input<{ pinned: RecoveryStep[]; forbidden: RecoveryStep[] }>,
  progress: ReportProgress
): Promise<RecoveryChoices> {
  const day = loadDay(shift)
  const outlook = day.outlookAt(moment)
  const appraiser = new Appraiser(day.run, outlook)
  const checked = wanted.map((step) => appraiser.again(step))
  const { nothing, plans, obstacles } = await recoveryChoices(day.run, outlook, {
    pinned: checked.filter((step) => typeof step !== 'string'),
    forbidden,
    onProgress: ({ done }) => progress({ done: Math.round(100 * done), total: 100 })
  })
  const unpinned = checked.flatMap((step, index) =>
    typeof step === 'string' ? `${stepTitle(wanted[index])} could not be kept: ${step}.` : []
  )
  const { fleet, settings } = outlook.operation
  const busy = new Set(
    outlook.flights.flatMap((flight) => (isToLeave(flight) && !flight.carried ? flight.aircraft : []))
  )
  const unknown = settings.recovery.oneFleet
    ? 0
    : [...busy].filter((name) => fleet.get(name ?? '')?.family === null).length
  const untyped = `The type of ${counted(unknown, 'aircraft', 'aircraft')} with legs to fly is not known, so no plan swaps them. Attach an aircraft table in Data, or say in Settings that they are one fleet, and start another shift.`
  return {
    nothing: withOwnParties(nothing),
    plans: plans.map(withOwnParties),
    // What the controller can mend comes before the many legs that it stands in the way of.
    obstacles: [...unpinned, ...(unknown > 0 ? [untyped] : []), ...obstacles]
  }
}

export function displacedJob({ shift, moment }: ShiftInput): DisplacedParty[] {
  return displacedIn(loadDay(shift).outlookAt(moment))
}

export function passengerTableJob({ shift, moment }: ShiftInput): string {
  return passengerTable(loadDay(shift).outlookAt(moment))
}
