import type { Outlook } from '@main/operation/outlook'
import type { Planner } from '@main/planner/run'
import { Appraiser } from '@main/recovery/appraiser'
import { supposing } from '@main/recovery/supposing'
import type { RecoveryStep } from '@shared/model/recovery'
import type { EntryBody } from '@shared/model/shift'
import type { StepChoice, StepRefusal } from '@shared/views/recovery'
import { money } from '@shared/wording/figures'
import { stepTitle } from '@shared/wording/steps'

export interface StepRuling {
  entries: EntryBody[]
  refused: StepRefusal[]
}

/** One that was taken at a loss is asked about again if that has grown by this share. */
const DEARER = 0.25

function hasSoured(offered: RecoveryStep, now: RecoveryStep): boolean {
  return offered.saving > 0 ? now.saving <= 0 : now.saving < (1 + DEARER) * offered.saving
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
    else if (!choice.anyway && hasSoured(offered, step)) {
      const was = `${offered.saving > 0 ? 'save' : 'cost'} ${money(Math.abs(offered.saving), currency)}`
      const cause = `${stepTitle(offered)} was to ${was}, and now costs ${money(-step.saving, currency)}.`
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
