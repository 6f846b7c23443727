import { isDeepStrictEqual } from 'node:util'
import type { Outlook } from '@main/operation/outlook'
import type { Planner } from '@main/planner/run'
import type { RecoveryStep } from '@shared/model/recovery'
import { Appraiser } from './appraiser'
import { leastSaving, recoverySteps } from './recover'

export interface Queued {
  forbidden?: readonly RecoveryStep[]
  /** The cards that have been shown in this planning step, and not answered. */
  shown?: readonly RecoveryStep[]
}

/** Any news sends a search another way, so a card that is soon due stays while it pays and has had no news itself. */
function steadyAmong(planner: Planner, outlook: Outlook, shown: readonly RecoveryStep[]): RecoveryStep[] {
  const appraiser = new Appraiser(planner, outlook)
  const soon = outlook.clock + 2 * outlook.operation.settings.planning.step
  return shown.flatMap((card) => {
    const now = card.decideBy < soon ? appraiser.again(card) : ''
    if (typeof now === 'string' || !isDeepStrictEqual(now.legs, card.legs)) return []
    return now.needed || now.saving >= leastSaving(outlook) ? now : []
  })
}

/** The queue's steps: those that a replay would take at this clock, and then those that can wait. */
export function stepCards(
  planner: Planner,
  outlook: Outlook,
  { forbidden, shown = [] }: Queued = {}
): Promise<RecoveryStep[]> {
  const dueBy = outlook.clock + outlook.operation.settings.planning.step
  return recoverySteps(planner, outlook, {
    dueBy,
    withLater: true,
    forbidden,
    pinned: steadyAmong(planner, outlook, shown)
  })
}
