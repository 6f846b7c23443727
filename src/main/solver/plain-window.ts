import { LIMIT_RULES, WINDOW_FORMAT, type RecoveryWindow } from '@shared/model/window'

// Far beyond any real figure, and small enough that sums of them stay exact to a fraction of a unit.
export const MOST_MINUTES = 1e10
export const MOST_COST = 1e12

type Check = (value: unknown) => boolean

const isMinutes: Check = (value) => typeof value === 'number' && value >= -MOST_MINUTES && value <= MOST_MINUTES
const isCost: Check = (value) => typeof value === 'number' && value >= 0 && value <= MOST_COST
const isCount: Check = (value) => Number.isSafeInteger(value) && Number(value) >= 0
const isName: Check = (value) => typeof value === 'string' && value !== ''
const isNameOrNull: Check = (value) => value === null || isName(value)
const areMinutes: Check = (value) => Array.isArray(value) && value.every(isMinutes)
const isPair: Check = (value) => Array.isArray(value) && value.length === 2 && value.every(isMinutes)

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function listOf(check: Check, least = 0): Check {
  return (value) => Array.isArray(value) && value.length >= least && value.every(check)
}

function recordOf(check: Check): Check {
  return (value) => isObject(value) && !Object.hasOwn(value, '__proto__') && Object.values(value).every(check)
}

function fields(needed: Record<string, Check>, optional: Record<string, Check> = {}): Check {
  const [neededChecks, optionalChecks] = [needed, optional].map((checks) => new Map(Object.entries(checks)))
  return (value) => {
    if (!isObject(value)) return false
    let missing = neededChecks.size
    for (const key in value) {
      const check = neededChecks.get(key)
      if (check) missing--
      if (!(check ?? optionalChecks.get(key))?.(value[key])) return false
    }
    return missing === 0
  }
}

const isLimit = fields(
  { on: (on) => on === 'departure' || on === 'arrival', minutes: isMinutes, cost: isCost },
  { rule: (rule) => LIMIT_RULES.some((known) => known === rule) }
)

const isFlight = fields(
  {
    id: isName,
    origin: isName,
    std: isMinutes,
    sta: isMinutes,
    previous: isNameOrNull,
    buffer: isMinutes,
    slot: isPair,
    fixed: isNameOrNull,
    ground: areMinutes,
    air: areMinutes
  },
  { floor: areMinutes, delayCost: isCost, allowed: listOf(isName), limits: listOf(isLimit), closed: listOf(isPair) }
)

const isWindow = fields({
  format: (format) => format === WINDOW_FORMAT,
  scenarios: (scenarios) => isCount(scenarios) && scenarios !== 0,
  missedPassengerCost: isCost,
  actions: listOf(fields({ name: isName, minutes: isMinutes }, { resource: isName, airMinutes: isMinutes }), 1),
  airports: recordOf(fields({ delayCost: isCost, actionCost: listOf(isCost), capacity: recordOf(isCount) })),
  flights: listOf(isFlight),
  connections: listOf(fields({ from: isName, to: isName, passengers: isCost, minutes: isMinutes }, { cost: isCost }))
})

/**
 * Whether parsed JSON is a window that the schema would give back unchanged. Loading and running the schema takes
 * half as long as solving, so it is kept for the rest: labels, fields that are null or left out, a delay curve, errors.
 */
export function isPlainWindow(value: unknown): value is RecoveryWindow {
  return isWindow(value)
}
