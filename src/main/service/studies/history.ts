import type { DaySummary } from '@shared/model/day-summary'
import type { Settings } from '@shared/model/settings'
import { addDays, type IsoDate } from '@shared/model/time'

/** Of one carrier's days, those that a date is planned with: the day before it, and what its forecast learns from. */
export function historyFor<Item extends { summary: DaySummary }>(
  date: IsoDate,
  days: readonly Item[],
  { planning }: Settings
): Item[] {
  const earlier = days.filter(({ summary }) => summary.date < date)
  earlier.sort((a, b) => b.summary.date.localeCompare(a.summary.date))
  const count = planning.forecast === 'history' ? planning.historyDays : 0
  const learned = earlier.filter(({ summary }) => summary.recorded).slice(0, count)
  return earlier.filter((day) => learned.includes(day) || day.summary.date === addDays(date, -1))
}
