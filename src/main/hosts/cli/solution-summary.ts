import { certifiedShare } from '@shared/model/cost'
import type { Solution, SolveProgress } from '@shared/model/solution'
import { certificate, money } from '@shared/wording/figures'
import { printProgress } from './output'

export function percentOf(part: number, whole: number): string {
  return whole > 0 ? `${((100 * part) / whole).toFixed(1)}%` : '–'
}

export function describePlan(
  result: Pick<Solution, 'cost' | 'noopCost' | 'bound' | 'seconds'>,
  currency: string
): string {
  const { cost, noopCost, seconds } = result
  const share = certifiedShare(result)
  const summary =
    `In its own scenarios the plan costs ${money(cost, currency)} against ${money(noopCost, currency)} for doing nothing, ` +
    `and saves ${money(noopCost - cost, currency)} (${percentOf(noopCost - cost, noopCost)}). It took ${seconds.toFixed(2)} s.`
  return share === null ? summary : `${summary}\n${certificate(share)}`
}

export function printSolving({ seconds, cost, bound }: SolveProgress): void {
  if (seconds > 2)
    printProgress('Solving', { message: `best ${money(cost)}${bound === null ? '' : `, bound ${money(bound)}`}` })
}
