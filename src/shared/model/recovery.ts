import { z } from 'zod'
import type { DisplacedParty } from './displaced'
import type { ListedLeg } from './known'
import { instantSchema, reportSchema, type ReportOf, type TimedReport } from './report'
import type { Instant } from './time'

const name = z.string().max(200)
const names = z.array(name).min(1).max(5000)
const placeSchema = z.object({ aircraft: name.nullable(), out: instantSchema.nullable() })

/** A leg that a step moves, by the estimates. A null time is a leg that does not fly. */
const movedLegSchema = z.object({ flight: name, before: placeSchema, after: placeSchema })
export type MovedLeg = z.infer<typeof movedLegSchema>

/** A change to the routing that is legal whatever is done about the others. */
export const recoveryStepSchema = z.object({
  /** The same change has the same id from one plan to the next. */
  id: z.string(),
  /** A step that cancels is a `cancel`, whatever else it does, and one that ferries and swaps is a `ferry`. */
  kind: z.enum(['swap', 'cancel', 'retime', 'ferry']),
  /** Those that it cancels, holds or ferries for, and then those that change aircraft. */
  flights: names,
  aircraft: names,
  legs: z.array(movedLegSchema),
  /** To accept it is to log these, in this order. */
  reports: z.array(reportSchema).min(1).max(5000),
  /** On fresh scenarios, net of what it costs. */
  saving: z.number(),
  /** The share of those scenarios in which it pays. */
  chance: z.number(),
  decideBy: instantSchema,
  reason: z.string(),
  /** What the sources do not give, so that the controller must check it. */
  unchecked: z.array(
    z.enum(['crews', 'maintenance', 'seats', 'aircraft types', "the ferry's curfews", 'where the spare is'])
  ),
  /** It gets an aircraft to maintenance that it would miss, and so is offered whatever it costs. */
  needed: z.literal(true).optional()
})
export type RecoveryStep = z.infer<typeof recoveryStepSchema>

/** Where a step came from: the queue, a whole plan, or the controller's own hand. */
export const STEP_SOURCES = ['card', 'plan', 'hand'] as const
export type StepSource = (typeof STEP_SOURCES)[number]

export function shareAircraft(a: RecoveryStep, b: RecoveryStep): boolean {
  return a.aircraft.some((aircraft) => b.aircraft.includes(aircraft))
}

/** What the steps tell the operation. */
export function reportsOfSteps(steps: readonly TakenStep[]): TimedReport[] {
  return steps.flatMap(({ reports, decidedAt: at }) => reports.map((report) => ({ at, report })))
}

export function ferriesOf({ reports }: Pick<RecoveryStep, 'reports'>): ReportOf<'ferry'>[] {
  return reports.filter((report) => report.kind === 'ferry')
}

/** Its time may have changed, and its aircraft with that of the leg before it. */
export function isSameFerry(a: ReportOf<'ferry'>, b: ReportOf<'ferry'>): boolean {
  return (a.after ?? a.tail) === (b.after ?? b.tail) && a.origin === b.origin && a.destination === b.destination
}

/** Those of the ferries that fly which the step ordered. */
export function ferriesOrderedBy<Ferry extends ReportOf<'ferry'>>(
  step: RecoveryStep,
  flown: readonly Ferry[] = []
): Ferry[] {
  return flown.filter((ferry) => ferriesOf(step).some((own) => isSameFerry(own, ferry)))
}

/** In place of a flight's id. */
export const FERRY = 'Ferry'

/** As it is listed and drawn among the flights. */
export function ferryLeg({ tail, origin, destination, out, block }: ReportOf<'ferry'>): ListedLeg {
  return { id: FERRY, tail, origin, destination, scheduledOut: out, estimatedOut: out, estimatedIn: out + block }
}

/** It still flies, on another aircraft. */
export function isSwapped({ before, after }: MovedLeg): boolean {
  return after.out !== null && after.aircraft !== before.aircraft
}

/** The legs that a station has to be told of. The rest of a step's legs only move with them. */
export function orderedLegs({ legs, reports, flights }: RecoveryStep): MovedLeg[] {
  const held = new Set(reports.flatMap((report) => (report.kind === 'estimate' ? report.flight : [])))
  return legs.filter(
    ({ flight, before, after }) =>
      before.aircraft !== after.aircraft || held.has(flight) || (flight === flights[0] && before.out === null)
  )
}

export type TakenStep = RecoveryStep & { decidedAt: Instant }

/** How the rest of the operation goes under a plan. */
interface RecoveryFigures {
  cost: number
  cancellations: number
  /** With no later flight, whether theirs is lost or they miss it. */
  strandedPassengers: number
  /** When the last leg that is lost or over 15 minutes late is due out. Null if there is none. */
  normalAt: Instant | null
}

export interface RecoveryPlan extends RecoveryFigures {
  name: string
  steps: RecoveryStep[]
  displaced: DisplacedParty[]
}

export interface RecoveryChoices {
  nothing: RecoveryPlan
  /** Up to three that differ, cheapest first. */
  plans: RecoveryPlan[]
  /** The rules that are in the way of what no plan mends, in words. */
  obstacles: string[]
}
