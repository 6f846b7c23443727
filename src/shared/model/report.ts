import { z } from 'zod'
import type { Instant } from './time'

export const instantSchema = z.int().min(0).max(200_000_000)
const name = z.string().min(1).max(200)
const airports = z.array(name).min(1).max(2000)
const gateTimes = { flight: name, out: instantSchema.optional(), in: instantSchema.optional() }

/** Something that has changed. All times are gate times. Of two reports on one time, the later one holds. */
export const reportSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('estimate'), ...gateTimes }),
  z.object({ kind: z.literal('actual'), ...gateTimes }),
  /** Delayed with no estimate: it is not taken to have left before news is next due. */
  z.object({ kind: z.literal('nextInformation'), flight: name, due: instantSchema }),
  z.object({ kind: z.literal('cancellation'), flight: name }),
  /** `tail` takes this leg and the rest of its rotation; the aircraft that it replaces takes what `tail` had left. */
  z.object({ kind: z.literal('aircraftChange'), flight: name, tail: name }),
  z.object({ kind: z.literal('groundStop'), airports, from: instantSchema, until: instantSchema }),
  z.object({
    kind: z.literal('slowDown'),
    airports,
    from: instantSchema,
    until: instantSchema,
    minutes: z.int().min(1).max(1440)
  }),
  /** Holds until the next report on that airport and resource. */
  z.object({ kind: z.literal('teams'), airport: name, resource: name, count: z.int().min(0).max(1000) }),
  z.object({
    kind: z.literal('priority'),
    flight: name,
    weight: z.number().positive().max(1000),
    neverHold: z.boolean()
  })
])

export type Report = z.infer<typeof reportSchema>
/** What a controller enters by hand. The rest comes only in messages. */
export type EnteredKind = Exclude<Report['kind'], 'nextInformation'>

/** A report with the moment at which it becomes known. */
export interface TimedReport {
  at: Instant
  report: Report
}

export const timedReportSchema: z.ZodType<TimedReport> = z.object({ at: instantSchema, report: reportSchema })
