import { groupBy } from '../group-by'
import { flightName } from '../model/flight'
import { ferriesOf, isSwapped, recoveryStepSchema, type MovedLeg, type RecoveryStep } from '../model/recovery'
import type { ReportOf } from '../model/report'
import type { StepBody } from '../model/shift'
import { utcClock } from '../model/time'
import { counted } from './figures'

const NAMED = 3

/** As it stands among the turn actions. */
export function stepAction({ kind }: Pick<RecoveryStep, 'kind'>): string {
  return kind.toUpperCase()
}

export function isStepAction(action: string): boolean {
  return recoveryStepSchema.shape.kind.options.some((kind) => stepAction({ kind }) === action)
}

function some(names: string[]): string {
  const more = names.length - NAMED
  return more > 1 ? `${names.slice(0, NAMED).join(', ')} and ${more} more` : names.join(', ')
}

function describeFerry({ tail, origin, destination }: ReportOf<'ferry'>): string {
  return `${tail} ${origin}–${destination}`
}

/** `N301XO ⇄ N305XO`, `XO203, 4 aircraft`, its first ferry, or the flights that it cancels or holds. */
export function stepSubject({ kind, aircraft, flights, reports }: RecoveryStep): string {
  if (kind === 'swap')
    return aircraft.length === 2 ? aircraft.join(' ⇄ ') : `${flightName(flights[0])}, ${aircraft.length} aircraft`
  if (kind === 'ferry') return describeFerry(ferriesOf({ reports })[0])
  const wanted = kind === 'cancel' ? 'cancellation' : 'estimate'
  const legs = reports.flatMap((report) => (report.kind === wanted ? report.flight : []))
  return some(
    [...groupBy(legs, flightName)].map(([name, own]) => (own.length > 1 ? `${name} (${own.length} legs)` : name))
  )
}

export function stepTitle(step: RecoveryStep): string {
  return `${stepAction(step)} ${stepSubject(step)}`
}

export function describeStepDecision({ verdict, step, source }: StepBody): string {
  if (verdict === 'expired') return `${stepTitle(step)} expired`
  if (verdict === 'rejected') return `Rejected ${stepTitle(step)}`
  if (source === 'hand') return `Ordered ${stepTitle(step)}`
  return `Accepted ${stepTitle(step)}${source === 'plan' ? ', of a recovery plan' : ''}`
}

export const FERRY_ORDER = 'FLY EMPTY'

/** `SWAP to N305XO` */
export function describeOrderedLeg({ before, after }: MovedLeg): string {
  if (after.out === null) return 'CANCEL'
  if (after.aircraft !== before.aircraft) return `SWAP to ${after.aircraft}`
  return `${before.out === null ? 'OPERATE at' : 'RETIME to'} ${utcClock(after.out)}`
}

/** What a step does besides the one thing that it is named for. */
export function describeSwapsBeside(step: Pick<RecoveryStep, 'kind' | 'legs' | 'reports'>): string {
  const { kind, legs } = step
  const takers = new Set(legs.filter(isSwapped).map(({ after }) => after.aircraft)).size
  const ferries = ferriesOf(step).length - (kind === 'ferry' ? 1 : 0)
  const cancelled = kind === 'cancel' ? 0 : step.reports.filter((report) => report.kind === 'cancellation').length
  const beside = [
    kind !== 'swap' && takers > 0 ? `reroutes ${takers} aircraft` : [],
    cancelled > 0 ? `cancels ${counted(cancelled, 'leg')}` : [],
    ferries > 0 ? `adds ${counted(ferries, 'ferry', 'ferries')}` : []
  ].flat()
  return beside.length > 0 ? `Also ${new Intl.ListFormat('en-GB').format(beside)}` : ''
}

export function describeUnchecked({ unchecked }: RecoveryStep): string {
  return unchecked.length > 0 ? `Not checked: ${unchecked.join(', ')}` : ''
}

/** `3 swaps, 1 step that cancels` */
export function countSteps(steps: readonly Pick<RecoveryStep, 'kind'>[]): string {
  const nouns = { swap: 'swap', cancel: 'step that cancels', retime: 'retime', ferry: 'step that ferries' }
  const plurals = { swap: 'swaps', cancel: 'steps that cancel', retime: 'retimes', ferry: 'steps that ferry' }
  const counts = [...groupBy(steps, ({ kind }) => kind)].map(([kind, own]) =>
    counted(own.length, nouns[kind], plurals[kind])
  )
  return counts.join(', ')
}
