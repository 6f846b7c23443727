import { groupBy } from '@shared/group-by'
import type { ListedLeg } from '@shared/model/known'
import { ferryLeg } from '@shared/model/recovery'
import type { Picture } from '@shared/views/desk'

/** By aircraft. */
export type Ferries = Map<string | null, ListedLeg[]>

/** A ferry goes with the leg that it follows, and waits for it. */
export function ferriesIn({ reports, flights }: Pick<Picture, 'reports' | 'flights'>): Ferries {
  const legs = reports.flatMap(({ report }) => {
    if (report.kind !== 'ferry') return []
    const inbound = flights.find(({ id }) => id === report.after)
    if (!inbound) return report.after === undefined ? ferryLeg(report) : []
    if (inbound.phase === 'cancelled' || inbound.phase === 'uncovered') return []
    const out = Math.max(report.out, inbound.estimatedIn + inbound.minimumTurn)
    return ferryLeg({ ...report, tail: inbound.aircraft ?? report.tail, out })
  })
  return groupBy(legs, ({ tail }) => tail)
}
