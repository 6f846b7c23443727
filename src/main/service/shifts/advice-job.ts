// Apart from the shift's other jobs, so that the worker that only looks never loads the solver.
import { advise } from '@main/advice/advise'
import { doubtsOn } from '@main/advice/doubts'
import type { Advice } from '@shared/model/advice'
import type { Entry } from '@shared/model/shift'
import { money } from '@shared/wording/figures'
import type { ReportProgress } from '../jobs/job'
import { loadDay } from './loaded-day'
import type { Advised } from './shift-jobs'

export async function adviceJob(
  { shift, moment, advice: previous, decisions }: Advised & { decisions: Entry<'decision'>[] },
  progress: ReportProgress
): Promise<Advice> {
  const day = loadDay(shift)
  const outlook = day.outlookAt(moment)
  const { advice } = await advise(day.planner, outlook, {
    previous,
    live: shift.spec.source === 'live',
    onProgress: ({ cost }) =>
      progress({ message: `Best plan so far costs ${money(cost, shift.spec.settings.currency)}` })
  })
  return { ...advice, toWithdraw: doubtsOn(day.planner, outlook, advice.plan, decisions, previous?.toWithdraw) }
}
