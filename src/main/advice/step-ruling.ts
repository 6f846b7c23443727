import type { Outlook } from '@main/operation/outlook'
import type { Planner } from '@main/planner/run'
import { Appraiser } from '@main/recovery/appraiser'
import { supposing } from '@main/recovery/supposing'
import type { EntryBody } from '@shared/model/shift'
import type { StepChoice, StepRefusal } from '@shared/views/recovery'
import { money } from '@shared/wording/figures'
import { stepTitle } from '@shared/wording/steps'

export interface StepRuling {
  entries: EntryBody[]
  refused: StepRefusal[]
}

/** Checks and prices each step again, on what is known now and after the steps before it. */
export function ruleOnSteps(planner: Planner, outlook: Outlook, choices: readonly StepChoice[]): StepRuling {
  const appraiser = new Appraiser(planner, outlook)
  const { currency } = outlook.operation.settings
  const ruling: StepRuling = { entries: [], refused: [] }
  let view = outlook
  for (const choice of choices) {
    const { verdict, source, reason, step: offered } = choice
    const step = verdict === 'accepted' ? appraiser.again(offered, view) : offered
    if (typeof step === 'string')
      ruling.refused.push({ step: offered.id, cause: `${stepTitle(offered)} cannot be ordered: ${step}.` })
    else if (step.saving <= 0 && offered.saving > 0 && !step.needed && !choice.anyway) {
      const cause = `${stepTitle(offered)} was to save ${money(offered.saving, currency)}, and now costs ${money(-step.saving, currency)}.`
      ruling.refused.push({ step: offered.id, cause, confirm: { ...choice, anyway: true } })
    } else {
      ruling.entries.push({ kind: 'step', verdict, step, source, reason })
      if (verdict === 'rejected') continue
      ruling.entries.push(...step.reports.map((report): EntryBody => ({ kind: 'report', report, ofStep: true })))
      view = supposing(view, step.reports)
    }
  }
  return ruling
}
