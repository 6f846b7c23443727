import { z } from 'zod'
import { delayCurveSchema } from '@shared/model/delay-curve-schema'
import { InputError } from '@shared/model/input-error'
import { LIMIT_RULES, NOOP, WINDOW_FORMAT, type RecoveryWindow } from '@shared/model/window'
import { MOST_COST, MOST_MINUTES } from './plain-window'
import { refuseFaults } from './window-faults'

const minutes = z.number().min(-MOST_MINUTES).max(MOST_MINUTES)
const cost = z.number().min(0).max(MOST_COST)
const name = z.string().min(1)

/** Fields that only describe. Any other unknown field may be a rule, and a rule is never ignored. */
const LABELS = new Set(
  'name label title description note notes comment comments source meta metadata carrier date tail destination'.split(
    ' '
  )
)
const RULE_LIKE =
  /rule|limit|curfew|constraint|crew|capacit|cost|penalt|budget|weight|probabilit|risk|allow|forbid|^m(ax|in)(?!ute)/i
const KNOWN_RESULT = /^(noop|greedy|sms|best|hindsight|optim)/i

function withoutRules<Shape extends z.ZodRawShape>(
  shape: Shape,
  isHarmless = (key: string) => LABELS.has(key)
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  return z
    .unknown()
    .superRefine((value, context) => {
      if (typeof value !== 'object' || value === null || Array.isArray(value)) return
      for (const key of Object.keys(value)) {
        if (Object.hasOwn(shape, key) || isHarmless(key)) continue
        context.addIssue({ code: 'custom', path: [key], message: 'no solver knows this field, so none can honour it' })
      }
    })
    .pipe(z.object(shape))
}

/** An optional field, which other programs may write as null. */
function optional<Value>(schema: z.ZodType<Value>): z.ZodOptional<z.ZodType<Value | undefined>> {
  return schema
    .nullable()
    .transform((value) => value ?? undefined)
    .optional()
}

const action = withoutRules({ name, minutes, resource: optional(name), airMinutes: optional(minutes) })

const airport = withoutRules({
  delayCost: cost,
  actionCost: z.array(cost),
  capacity: z.record(z.string(), z.int().min(0))
})

const limit = withoutRules({
  on: z.enum(['departure', 'arrival']),
  minutes,
  cost,
  rule: z.enum(LIMIT_RULES).optional().catch(undefined)
})

const flight = withoutRules({
  id: name,
  origin: name,
  std: minutes,
  sta: minutes,
  previous: name.nullable().default(null),
  buffer: minutes,
  slot: z.tuple([minutes, minutes]),
  fixed: name.nullable().default(null),
  ground: z.array(minutes),
  air: z.array(minutes),
  floor: optional(z.array(minutes)),
  delayCost: optional(cost),
  allowed: optional(z.array(name)),
  limits: optional(z.array(limit)),
  closed: optional(z.array(z.tuple([minutes, minutes], 'expected a pair of minutes, [from, until]')))
})

const connection = withoutRules({ from: name, to: name, passengers: z.number().min(0), minutes, cost: optional(cost) })

const schema = withoutRules(
  {
    format: z.literal(WINDOW_FORMAT),
    scenarios: z.int().min(1),
    missedPassengerCost: cost,
    delayCurve: optional(delayCurveSchema),
    actions: z.array(action).min(1, `the first action must be ${NOOP}`),
    airports: z.record(z.string(), airport),
    flights: z.array(flight),
    connections: z.array(connection)
  },
  // The window's own metadata is open-ended, so only names that sound like rules are refused.
  (key) => !RULE_LIKE.test(key) || KNOWN_RESULT.test(key)
)

/** Checks what a window file holds. `source` names the file in the error. */
export function parseWindow(value: unknown, source: string): RecoveryWindow {
  const parsed = schema.safeParse(value, {
    error: (issue) => (issue.input === undefined ? 'it is missing' : undefined)
  })
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues
    throw new InputError(
      `${source}: ${path.length ? z.core.toDotPath(path) : `not a ${WINDOW_FORMAT} file`}: ${message}`
    )
  }
  return refuseFaults(parsed.data, source)
}
