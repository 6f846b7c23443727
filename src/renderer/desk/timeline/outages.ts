import { groupBy } from '@shared/group-by'
import type { TimedReport } from '@shared/model/report'
import { restrictionsOf, type Restriction } from '@shared/model/restrictions'

/** By aircraft. */
export type Outages = Map<string, Pick<Restriction, 'from' | 'until'>[]>

/** When each aircraft is or was out of service. Periods that meet, as an amended one's do, are joined. */
export function outagesOf(reports: readonly TimedReport[]): Outages {
  const all = restrictionsOf(reports.toSorted((a, b) => a.at - b.at))
    .filter(({ kind, from, until }) => kind === 'outage' && from < until)
    .sort((a, b) => a.from - b.from)
  const outages: Outages = new Map()
  for (const [tail, parts] of groupBy(all, ({ place }) => place)) {
    const periods: Pick<Restriction, 'from' | 'until'>[] = []
    for (const { from, until } of parts) {
      const last = periods.at(-1)
      if (last && from <= last.until) last.until = Math.max(last.until, until)
      else periods.push({ from, until })
    }
    outages.set(tail, periods)
  }
  return outages
}
