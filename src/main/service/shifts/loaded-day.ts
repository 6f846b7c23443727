import { remembering } from '@main/forecast/remembering'
import type { Outlook } from '@main/operation/outlook'
import { setUpRun, type Planner, type Run } from '@main/planner/run'
import { observe } from '@main/simulator/observe'
import { unpackDay, type DayData } from '@main/store/packed-day'
import type { DayVersion } from '@shared/model/day-summary'
import type { FlightId } from '@shared/model/flight'
import type { Moment, ShiftSpec } from '@shared/model/shift'
import { midnightUtc, MINUTES_PER_DAY, type Instant, type IsoDate } from '@shared/model/time'

/** A shift's day as it crosses to a job. */
export interface PackedShift {
  id?: number
  day: DayData
  history: DayData[]
  spec: Pick<ShiftSpec, 'source' | 'settings' | 'seed'>
  /** The earliest moment that a live shift looks back to. */
  from?: Instant
  astray?: FlightId[]
  /** It was worked under another model, which may have recorded any flight of the date before. */
  sealed?: boolean
}

/** A shift's day inside a job, ready to be looked at from any moment. */
export class LoadedDay {
  readonly run: Run
  /** For the plans of a desk, which come many to a minute. */
  readonly planner: Planner
  readonly demo: boolean
  /** The versions of the days that it has, by date. */
  readonly dates: Record<IsoDate, DayVersion>
  private last: { key: string; outlook: Outlook } | undefined

  constructor({ day: packed, history, spec: { source, settings, seed }, from, astray, sealed }: PackedShift) {
    const [day, otherDays] = [unpackDay(packed), history.map(unpackDay)]
    const midnight = midnightUtc(day.date)
    const live = source === 'live' ? { from: from ?? midnight, until: Infinity } : undefined
    const worked = sealed ? { from: midnight - 2 * MINUTES_PER_DAY, until: midnight } : live
    const run = setUpRun({ day, otherDays, settings, seed, truth: source, worked, astray })
    this.run = sealed ? { ...run, operation: { ...run.operation, oneDate: true } } : run
    this.planner = { ...this.run, forecaster: remembering(run.forecaster) }
    this.dates = Object.fromEntries(otherDays.map(({ date }, index) => [date, history[index].version]))
    this.dates[day.date] = packed.version
    this.demo = day.source.format === 'demo'
  }

  runWith(reports: Moment['reports']): Run {
    return { ...this.run, reports: [...this.run.reports, ...reports] }
  }

  outlookAt(moment: Moment): Outlook {
    const key = JSON.stringify(moment)
    if (this.last?.key !== key)
      this.last = { key, outlook: observe(this.runWith(moment.reports), moment.decisions, moment.clock) }
    return this.last.outlook
  }
}

/** A live shift, and what two windows may have open beside it. */
const SHIFTS_KEPT = 3

/** By shift, the last used last. */
const loaded = new Map<number | undefined, { key: string; day: LoadedDay }>()

/** A worker keeps the days that it loaded last, since a shift's jobs come back to it. */
export function loadDay(shift: PackedShift): LoadedDay {
  const { id, day, history, ...rest } = shift
  const key = JSON.stringify([day.version, history.map(({ version }) => version), rest])
  const kept = loaded.get(id)
  const entry = kept?.key === key ? kept : { key, day: new LoadedDay(shift) }
  loaded.delete(id)
  loaded.set(id, entry)
  for (const oldest of [...loaded.keys()].slice(0, -SHIFTS_KEPT)) loaded.delete(oldest)
  return entry.day
}
