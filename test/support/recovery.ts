import { setUpRun, type Run } from '@main/planner/run'
import { recoverySteps } from '@main/recovery/recover'
import { observe } from '@main/simulator/observe'
import { simulate } from '@main/simulator/simulate'
import type { Aircraft } from '@shared/model/aircraft'
import type { Day } from '@shared/model/day'
import type { RecoveryStep } from '@shared/model/recovery'
import type { Report } from '@shared/model/report'
import { at, calmSettings, DATE, dayOf, leg } from './days'

export const CLOCK = at('06:00')
export const id = (number: number, origin: string) => `XX${number}/${DATE}/${origin}`
export const plane = (tail: string, more: Partial<Aircraft> = {}): Aircraft => ({
  ...{ tail, type: 'A320', family: 'A320', seats: 150, maintenance: [] },
  ...more
})

export function runOf(
  legs: string[],
  reports: Report[],
  more: Partial<Day> = {},
  settings: Record<string, object> = {}
) {
  const flights = legs.map((text) => leg(text, null))
  const day = dayOf(flights, { aircraft: [plane('T1'), plane('T2')], ...more })
  const timed = reports.map((report) => ({ at: CLOCK, report }))
  return setUpRun({ day, otherDays: [], settings: calmSettings(settings), seed: 1, reports: timed })
}

export const stepsOf = (run: Run, options = {}) => recoverySteps(run, observe(run, [], CLOCK), options)

export function withSteps(run: Run, steps: RecoveryStep[]): Run {
  const reports = steps.flatMap((step) => step.reports.map((report) => ({ at: CLOCK, report })))
  return { ...run, reports: [...run.reports, ...reports] }
}

export const played = (run: Run, steps: RecoveryStep[]) => simulate(withSteps(run, steps), [])
