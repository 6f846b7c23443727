import type { DayOutline } from '@shared/api/training'
import type { ExerciseScript } from '@shared/model/exercise'
import type { Instant } from '@shared/model/time'
import { dateName } from '../../desk/wording'

const HOURS = 4

export const EVENT_KINDS = {
  groundStop: 'Ground stop',
  slowDown: 'Slow-down',
  late: 'Late aircraft',
  teams: 'Lost team'
}
export type EventKind = keyof typeof EVENT_KINDS

export function busiestFirst({ stations }: Pick<DayOutline, 'stations'>): string[] {
  return Object.keys(stations).sort((a, b) => stations[b].departures - stations[a].departures)
}

/** A clock that is typed without a date is read as the first such moment from here. */
export function dayBegins({ hours }: DayOutline): Instant {
  return hours[0].from - 60
}

/** The four hours with the most delay, or on a schedule the most departures. */
export function firstDraft({ carrier, date, hours }: DayOutline): ExerciseScript {
  const weightFrom = (start: Instant): number =>
    hours
      .filter(({ from }) => from >= start && from < start + 60 * HOURS)
      .reduce((sum, { departures, meanDelay }) => sum + departures * (1 + (meanDelay ?? 0)), 0)
  const worst = hours
    .map(({ from }) => from)
    .reduce((best, from) => (weightFrom(from) > weightFrom(best) ? from : best))
  // A flight is decided in the hour before it leaves.
  const start = worst - 60
  return {
    name: `${carrier}, ${dateName(date)}`,
    briefing: '',
    lesson: '',
    start,
    end: start + 60 * HOURS,
    stations: null,
    others: 'tailwise',
    advice: 'shown',
    events: []
  }
}
