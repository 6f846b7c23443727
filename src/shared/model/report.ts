import { z } from 'zod'
import type { Instant } from './time'

export const instantSchema = z.int().min(0).max(200_000_000)
const name = z.string().min(1).max(200)
const airports = z.array(name).min(1).max(2000)
const period = { from: instantSchema, until: instantSchema }
const STOP_KINDS = ['departures', 'inbound', 'both'] as const
/** It tells of what had already happened when it was made, and so holds no flight until then. */
const backdated = z.boolean().optional()
const gateTimes = { flight: name, out: instantSchema.optional(), in: instantSchema.optional() }

/** Something that has changed. All times are gate times. Of two reports on one time, the later one holds. */
export const reportSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('estimate'), ...gateTimes }),
  z.object({ kind: z.literal('actual'), ...gateTimes }),
  /** Delayed with no estimate: it is not taken to have left before news is next due. */
  z.object({ kind: z.literal('nextInformation'), flight: name, due: instantSchema }),
  z.object({ kind: z.literal('cancellation'), flight: name, backdated }),
  z.object({ kind: z.literal('diversion'), flight: name, to: name, backdated }),
  /** Back at its origin, from the ramp or the air. It is not taken to have left again before news is `due`. */
  z.object({ kind: z.literal('return'), flight: name, due: instantSchema }),
  /** A cancelled flight runs after all, or a diverted one goes on to its destination. */
  z.object({ kind: z.literal('reinstatement'), flight: name }),
  /** All the passengers who change from this flight, in place of those booked. */
  z.object({
    kind: z.literal('transfers'),
    flight: name,
    onward: z.array(z.object({ to: name, passengers: z.int().min(1).max(1000) })).max(1000)
  }),
  /** `tail` takes this leg and the rest of its rotation; the aircraft that it replaces takes what `tail` had left. */
  z.object({
    kind: z.literal('aircraftChange'),
    flight: name,
    tail: name,
    /** The leg that `tail` was to fly next, or null if it had none left. It is filled in when the report is checked. */
    instead: name.nullable().optional(),
    /** Says that a tail which the operation does not know is no slip. */
    spare: z.boolean().optional(),
    /** Of a swap that a recovery decided on: when it can have been carried out, and what it costs. */
    ready: instantSchema.optional(),
    cost: z.number().min(0).max(1e9).optional(),
    backdated
  }),
  /** An aircraft flies empty, once it has flown the leg `after`, or before its first leg. It leaves at `out` or later. */
  z.object({
    kind: z.literal('ferry'),
    tail: name,
    after: name.optional(),
    origin: name,
    destination: name,
    out: instantSchema,
    block: z.int().min(1).max(1440),
    cost: z.number().min(0).max(1e9).optional()
  }),
  z.object({ kind: z.literal('outage'), tail: name, ...period }),
  /** An inbound stop holds the flights that are bound for the airports, at their origins. */
  z.object({ kind: z.literal('groundStop'), airports, ...period, on: z.enum(STOP_KINDS).optional() }),
  z.object({
    kind: z.literal('rate'),
    airports,
    ...period,
    /** In each clock hour. */
    perHour: z.int().min(0).max(1000),
    on: z.enum(['departures', 'arrivals']).default('departures')
  }),
  z.object({ kind: z.literal('slowDown'), airports, ...period, minutes: z.int().min(1).max(1440) }),
  /** Ends the airports' stops, rates and slow-downs. */
  z.object({
    kind: z.literal('lift'),
    airports,
    /** Ends one restriction, named by its kind and start, and leaves the rest. An outage's place is its tail. */
    only: z
      .object({
        kind: z.enum(['groundStop', 'rate', 'slowDown', 'outage']),
        from: instantSchema,
        on: z.enum([...STOP_KINDS, 'arrivals']).optional()
      })
      .optional()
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
export type ReportOf<Kind extends Report['kind']> = Extract<Report, { kind: Kind }>
export type PeriodReport = Extract<Report, { until: Instant }>
/** What a controller fills in by hand. A lift is made from its restriction, a ferry by a step, and the rest by messages. */
export type EnteredKind = Exclude<Report['kind'], 'nextInformation' | 'return' | 'transfers' | 'lift' | 'ferry'>

/** A report with the moment at which it becomes known. */
export interface TimedReport {
  at: Instant
  report: Report
}

export const timedReportSchema: z.ZodType<TimedReport> = z.object({ at: instantSchema, report: reportSchema })
