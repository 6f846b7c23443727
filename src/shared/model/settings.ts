import { z } from 'zod'
import { delayCurveSchema } from './delay-curve-schema'
import { isSpeedUp } from './effectiveness'
import { InputError } from './input-error'
import { SETTINGS_FORMAT, upgradeSettings } from './settings-upgrades'
import { DEFAULT_POLICY, POLICIES } from './solution'
import { NOOP } from './window'

export const READINGS = ['favourable', 'standard', 'cautious'] as const
export type Reading = (typeof READINGS)[number]

/** However short the step, a controller gets this long to decide. */
const LEAST_NOTICE = 30

const label = z.string().trim().min(1).max(60)
const money = z.number().min(0).max(1e9)
const share = z.number().min(0).max(1)
const count = z.int().min(0).max(1000)
const minutes = z.int().min(0).max(2880)
const positiveMinutes = minutes.min(1)
const change = z.int().min(-240).max(240)
const clock = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'must be a clock such as 23:00')
const range = z.tuple([change, change]).refine(([low, high]) => low <= high, 'must not end below its start')

const actionSchema = z.strictObject({
  name: label.refine((name) => name !== NOOP, 'NOOP is always there and cannot be redefined'),
  minutes: change,
  airMinutes: change.default(0),
  /** How often it gains any time, and what share of its minutes it then gains. It is paid for either way. */
  works: share.default(1),
  wins: share.default(1),
  resource: label.nullable().default(null),
  hubCost: money,
  spokeCost: money
})

const PAPER_ACTIONS: z.input<typeof actionSchema>[] = [
  { name: 'PARALLELIZE', minutes: -5, resource: 'parallelize', hubCost: 600, spokeCost: 400 },
  { name: 'SURGE', minutes: -10, resource: 'surge', hubCost: 1200, spokeCost: 800 },
  { name: 'HOLD_5', minutes: 5, hubCost: 60, spokeCost: 30 },
  { name: 'HOLD_10', minutes: 10, hubCost: 120, spokeCost: 60 },
  { name: 'HOLD_15', minutes: 15, hubCost: 180, spokeCost: 80 }
]

const airportSchema = z.strictObject({
  hub: z.boolean().optional(),
  delayCost: money.optional(),
  minimumTurn: positiveMinutes.optional(),
  minimumConnection: minutes.optional(),
  connectingShare: share.optional(),
  /** By resource. */
  teams: z.record(label, count).optional(),
  /** By action name. */
  actionCost: z.record(label, money).optional(),
  /** Local clocks between which nothing may leave or arrive. */
  curfew: z.strictObject({ from: clock, until: clock }).optional()
})

const aircraftTypeSchema = z.strictObject({
  seats: count.min(1).optional(),
  minimumTurn: positiveMinutes.optional(),
  delayCost: money.optional(),
  allowedActions: z.array(label).optional()
})

const fieldsSchema = z.strictObject({
  format: z
    .literal(SETTINGS_FORMAT, `must be ${SETTINGS_FORMAT} or an earlier one; a later one needs a newer Offblock`)
    .default(SETTINGS_FORMAT),
  name: label.default('Default'),
  /** A label only: nothing is converted. */
  currency: z.string().trim().max(8).default(''),
  costs: z
    .strictObject({
      hubDelay: money.default(180),
      spokeDelay: money.default(60),
      /** Makes a long delay dearer by the minute. Empty, the rate is flat. */
      delayCurve: delayCurveSchema.default([]),
      missedPassenger: money.default(200),
      crewLimit: money.default(20_000),
      crewConnection: money.default(5000),
      curfew: money.default(30_000),
      slot: money.default(3000),
      /** Besides its passengers' waits. */
      cancellation: money.default(10_000),
      swap: money.default(1500),
      ferryPerHour: money.default(5000),
      /** A price on each order, for the controller's time. Plans weigh it, and no result is charged it. */
      attention: money.default(0),
      /** Each step is paid for every passenger on board once the arrival delay exceeds its minutes. */
      compensation: z
        .array(z.strictObject({ minutes, costPerPassenger: money }))
        .max(10)
        .default([])
    })
    .prefault({}),
  /** NOOP is implied. */
  actions: z.array(actionSchema).max(30).prefault(PAPER_ACTIONS),
  /** Of each resource. */
  teams: z.strictObject({ hub: count.default(3), spoke: count.default(1) }).prefault({}),
  network: z
    .strictObject({
      hubShare: share.default(0.03),
      turnQuantile: share.default(0.25),
      longestTurn: positiveMinutes.default(180),
      /** Where the schedule shows no turn at all. */
      fallbackTurn: positiveMinutes.default(30),
      crewConnection: minutes.default(30)
    })
    .prefault({}),
  passengers: z
    .strictObject({
      /** Where the seats are not known; otherwise `loadFactor` of them. */
      onBoard: count.default(120),
      loadFactor: share.default(0.8),
      hubConnecting: share.default(0.35),
      spokeConnecting: share.default(0.08),
      largestParty: count.min(1).default(6),
      minimumConnection: minutes.default(45),
      longestConnection: minutes.default(150),
      /** Prices a missed connection by the wait for the next flight, in place of `costs.missedPassenger`. */
      priceByWait: z.boolean().default(false),
      waitCostPerHour: money.default(60),
      /** The wait when no later flight goes there that day. */
      overnightWait: minutes.default(720)
    })
    .prefault({}),
  planning: z
    .strictObject({
      policy: z.enum(POLICIES).default(DEFAULT_POLICY),
      forecast: z.enum(['history', 'paper']).default('history'),
      /** What a record is taken to hide of each delay's cause. */
      reading: z.enum(READINGS).default('standard'),
      historyDays: z.int().min(0).max(90).default(14),
      lead: minutes.default(30),
      step: positiveMinutes.default(15),
      horizon: positiveMinutes.default(360),
      /** Null takes the forecast's own number. */
      scenarios: count.min(1).nullable().default(null),
      evaluations: count.min(1).default(20),
      risk: share.default(0),
      /** Seconds for one plan. */
      timeLimit: z.number().positive().max(1e6).nullable().default(null),
      mipSolver: z.enum(['highs', 'scip']).default('highs')
    })
    .prefault({}),
  recovery: z
    .strictObject({
      /** Whether a day that is played through, in a replay or a study, also takes recovery steps. */
      automatic: z.boolean().default(false),
      /** Whether the desk's queue has recovery steps. */
      cards: z.boolean().default(true),
      /** Aircraft of unknown type can fly one another's legs. */
      oneFleet: z.boolean().default(false)
    })
    .prefault({}),
  noise: z.strictObject({ ground: range.default([0, 10]), air: range.default([-4, 8]) }).prefault({}),
  desk: z
    .strictObject({
      /** Smaller savings are counted but not recommended. At 0, the whole plan is. */
      threshold: money.default(50),
      /** A recommendation changes only for a larger gain than this. */
      steadiness: money.default(40)
    })
    .prefault({}),
  airports: z.record(label, airportSchema).default({}),
  aircraftTypes: z.record(label, aircraftTypeSchema).default({})
})

export type Settings = z.infer<typeof fieldsSchema>

/** Deadlines that are nearer than this are to be decided now. */
export function noticeOf({ planning }: Settings): number {
  return Math.max(planning.step, LEAST_NOTICE)
}

export function resourcesOf(settings: Settings): string[] {
  return [...new Set(settings.actions.flatMap((action) => action.resource ?? []))]
}

function checkReferences(settings: Settings, context: z.RefinementCtx): void {
  const refuse = (path: (string | number)[], message: string): void =>
    context.addIssue({ code: 'custom', path, message })
  const actions = settings.actions.map((action) => action.name)
  const requireKnown = (names: string[], known: string[], kind: string, path: string[]): void => {
    for (const name of names) if (!known.includes(name)) refuse(path, `there is no ${kind} named ${name}`)
  }
  actions.forEach((name, index) => {
    if (actions.indexOf(name) < index) refuse(['actions', index, 'name'], `${name} is defined twice`)
  })
  settings.actions.forEach((action, index) => {
    for (const field of ['works', 'wins'] as const)
      if (action[field] < 1 && !isSpeedUp(action))
        refuse(['actions', index, field], 'applies only to an action that gains time')
  })
  for (const [code, airport] of Object.entries(settings.airports)) {
    requireKnown(Object.keys(airport.actionCost ?? {}), actions, 'action', ['airports', code, 'actionCost'])
    requireKnown(Object.keys(airport.teams ?? {}), resourcesOf(settings), 'resource', ['airports', code, 'teams'])
  }
  for (const [name, type] of Object.entries(settings.aircraftTypes))
    requireKnown(type.allowedActions ?? [], [NOOP, ...actions], 'action', ['aircraftTypes', name, 'allowedActions'])
  if (settings.passengers.longestConnection < settings.passengers.minimumConnection)
    refuse(['passengers', 'longestConnection'], 'must not be below the minimum connection')
}

/** Every field has a default, so a file need only hold what it changes. */
export const settingsSchema = fieldsSchema.superRefine(checkReferences)

/** For settings from outside, which may be of an earlier format. */
export const anySettingsSchema = z.preprocess(
  (value: z.input<typeof settingsSchema>) => upgradeSettings(value),
  settingsSchema
)

export function parseSettings(value: unknown, source: string): Settings {
  const parsed = anySettingsSchema.safeParse(value)
  if (parsed.success) return parsed.data
  const faults = parsed.error.issues.map((issue) => [issue.path.join('.'), issue.message].filter(Boolean).join(': '))
  throw new InputError(`${source}: ${faults.join('; ')}`)
}

export const DEFAULT_SETTINGS: Settings = settingsSchema.parse({})

export const PAPER_SETTINGS: Settings = settingsSchema.parse({
  name: 'Paper',
  planning: { forecast: 'paper', step: 45, scenarios: 10 },
  recovery: { cards: false },
  desk: { threshold: 0, steadiness: 0 }
})

export const DEFAULT_SEED = 1
