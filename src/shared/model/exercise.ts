import { z } from 'zod'
import type { KnownFlight } from './known'
import { instantSchema, timedReportSchema, type Report } from './report'
import { MINUTES_PER_DAY, type Instant, type Minutes } from './time'

export const ADVICE_MODES = ['shown', 'onRequest', 'hidden'] as const
export type AdviceMode = (typeof ADVICE_MODES)[number]

/** The policies that give the same plan every time, and quickly enough to play against. */
export const EXERCISE_POLICIES = ['tailwise', 'sms', 'greedy', 'noop'] as const

/** The reports that a trainer can add to a day. */
const EVENT_KINDS = ['groundStop', 'rate', 'slowDown', 'estimate', 'cancellation', 'outage', 'teams'] as const
export type EventKind = (typeof EVENT_KINDS)[number]

export function isEventKind(kind: Report['kind']): kind is EventKind {
  return EVENT_KINDS.some((each) => each === kind)
}

/** What makes a shift an attempt at an exercise. A trainee may know all of it. */
export const exerciseRulesSchema = z.object({
  name: z.string().trim().min(1, 'An exercise needs a name.').max(100),
  briefing: z.string().trim().max(5000),
  end: instantSchema,
  /** The trainee's stations. Null means all of them. */
  stations: z.array(z.string().min(1).max(20)).min(1).max(2000).nullable(),
  /** Runs the other stations. */
  others: z.enum(EXERCISE_POLICIES),
  advice: z.enum(ADVICE_MODES),
  /** Whether the trainee, and each policy but doing nothing, can also take recovery steps. */
  recovery: z.boolean().optional()
})
export type ExerciseRules = z.infer<typeof exerciseRulesSchema>

/** What a trainer writes. `events` and `lesson` are kept from the trainee until their time. */
export const exerciseScriptSchema = exerciseRulesSchema
  .extend({
    start: instantSchema,
    events: z.array(timedReportSchema).max(200),
    /** What the exercise is meant to teach. It opens the debrief. */
    lesson: z.string().trim().max(5000)
  })
  .refine(({ start, end }) => end > start, 'An exercise must end after it starts.')
  .refine(({ start, end }) => end - start <= MINUTES_PER_DAY, 'An exercise lasts 24 hours at most.')
  .refine(
    ({ recovery, advice }) => !recovery || advice !== 'hidden',
    'Swaps and cancellations come with their prices, so the advice cannot be hidden.'
  )
export type ExerciseScript = z.infer<typeof exerciseScriptSchema>

export function owns({ stations }: Pick<ExerciseRules, 'stations'>, flight: Pick<KnownFlight, 'origin'>): boolean {
  return stations?.includes(flight.origin) ?? true
}

/** An exercise's clock moves a whole step at a time. Deadlines before this are to be decided now. */
export function stepAfter(clock: Instant, step: Minutes, { end }: Pick<ExerciseRules, 'end'>): Instant {
  return Math.min(clock + step, end)
}

/** The clocks at which there is something to decide. */
export function stepsOf(from: Instant, step: Minutes, { end }: Pick<ExerciseRules, 'end'>): Instant[] {
  return Array.from({ length: Math.max(Math.ceil((end - from) / step), 0) }, (_, index) => from + index * step)
}
