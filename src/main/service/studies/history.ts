import type { DaySummary } from '@shared/model/day-summary'
import type { Settings } from '@shared/model/settings'
import { addDays, type IsoDate } from '@shared/model/time'
import type { Design } from '@shared/studies/design'

/**
 * Of one carrier's days, those that a date is planned with: what its forecast learns from and, under a record, the
 * day before, which brings aircraft in late. Under noise a schedule stands alone, whatever else its file holds.
 */
export function historyFor<Item extends { summary: DaySummary }>(
  date: IsoDate,
  days: readonly Item[],
  { design, settings: { planning } }: { design: Design; settings: Settings }
): Item[] {
  const earlier = days.filter(({ summary }) => summary.date < date)
  earlier.sort((a, b) => b.summary.date.localeCompare(a.summary.date))
  const count = planning.forecast === 'history' ? planning.historyDays : 0
  const learned = earlier.filter(({ summary }) => summary.recorded).slice(0, count)
  const dayBefore = design.truth === 'recorded' ? addDays(date, -1) : null
  return earlier.filter((day) => learned.includes(day) || day.summary.date === dayBefore)
}
