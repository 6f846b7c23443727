import { chargeInWindow, chargesOf, mayBeCharged } from '@main/operation/cancellations'
import { termsOf, windowTerms } from '@main/operation/flight-terms'
import { operates, slotOf, type Movement } from '@main/operation/movement'
import type { Operation } from '@main/operation/operation'
import { rebook } from '@main/operation/rebooking'
import { canBeMissed } from '@main/operation/transfers'
import { scorePlan, type Cost } from '@shared/model/cost'
import type { FlightId } from '@shared/model/flight'
import type { Leg } from '@shared/model/known'
import { sum } from '@shared/statistics'
import { NOOP, type Action, type Plan, type RecoveryWindow, type WindowFlight } from '@shared/model/window'
import { simulate, type Outcome } from './simulate'

/** Movements as they were played, or as they are expected. */
type Flown = Pick<Outcome, 'reported' | 'movements'> & { day: Pick<Outcome['day'], 'operation'> }

/** The legs whose delay a day's cost covers. */
export function costedMovements(outcome: Pick<Outcome, 'movements'>): Movement[] {
  return outcome.movements.filter((movement) => !movement.leg.carried && operates(movement))
}

/** A window's action does the same on every flight, so one that won other minutes than expected goes by its own name. */
function nameInWindow({ actions }: Operation, action: Action): string {
  if (actions.includes(action)) return action.name
  return `${action.name} (${action.minutes} min${action.airMinutes ? `, ${action.airMinutes} in the air` : ''})`
}

function withDelivered(window: RecoveryWindow, outcome: Flown): RecoveryWindow {
  const { operation } = outcome.day
  const unusual = costedMovements(outcome).filter(({ action }) => !operation.actions.includes(action))
  if (unusual.length === 0) return window
  const added = [...new Map(unusual.map(({ action }) => [nameInWindow(operation, action), action]))]
  const indexOf = ({ name }: Action): number => window.actions.findIndex((usual) => usual.name === name)
  for (const airport of Object.values(window.airports))
    airport.actionCost = [...airport.actionCost, ...added.map(([, action]) => airport.actionCost[indexOf(action)])]
  for (const { allowed } of window.flights)
    allowed?.push(...added.flatMap(([name, action]) => (allowed.includes(action.name) ? name : [])))
  return { ...window, actions: [...window.actions, ...added.map(([name, action]) => ({ ...action, name }))] }
}

/** The actions that took effect, by their names in the day's window. */
export function effectivePlan(outcome: Flown): Plan {
  const acted = costedMovements(outcome).filter(({ action }) => action.name !== NOOP)
  return Object.fromEntries(acted.map(({ leg, action }) => [leg.id, nameInWindow(outcome.day.operation, action)]))
}

/** Passengers are rebooked on the times that no turn action has moved, so that a cancellation has one price. */
function chargesIn({ day, movements }: Outcome): WindowFlight[] {
  const { operation } = day
  if (!mayBeCharged(operation, movements)) return []
  const { reported, movements: unaided } = simulate(day, [])
  const charges = chargesOf(operation, unaided, rebook(operation, reported, unaided))
  return charges.filter(({ leg }) => !leg.carried).map((charge) => chargeInWindow(charge, 1, false))
}

/** Each is charged beside a leg: a swap its first, and a ferry the one that it follows, or its aircraft's first. */
function swapsIn({ reported, movements }: Outcome): WindowFlight[] {
  const charges: WindowFlight[] = []
  const charge = (leg: Leg, cost: number, name: string): void => {
    const flight = chargeInWindow({ leg, lost: false, cost }, 1, false)
    charges.push({ ...flight, id: name, limits: flight.limits?.map((limit) => ({ ...limit, rule: 'swap' })) })
  }
  for (const { leg } of movements) {
    const cost = reported.swapCosts.get(leg.id)
    if (cost !== undefined) charge(leg, cost, `${leg.id} (swap)`)
  }
  for (const [key, ferries] of reported.ferries) {
    const { leg } = movements.find(({ leg }) => leg.id === key || leg.aircraft === key) ?? movements[0]
    charge(leg, sum(ferries.map(({ cost = 0 }) => cost)), `${key} (ferry)`)
  }
  return charges
}

/** The flights that flew, as one known scenario with none fixed. Slots are the turns as they really ran. */
export function flownWindow(outcome: Flown, transfers = outcome.day.operation.transfers): RecoveryWindow {
  const { operation } = outcome.day
  const flights = new Map<FlightId | null, WindowFlight>()
  for (const { leg, inherited, ground, floor, closed, air, out } of costedMovements(outcome)) {
    const chained = flights.has(leg.previous)
    flights.set(leg.id, {
      id: leg.id,
      origin: leg.origin,
      std: leg.scheduledOut,
      sta: leg.scheduledIn,
      previous: chained ? leg.previous : null,
      buffer: leg.buffer,
      slot: slotOf(leg, out),
      fixed: null,
      // An inbound from the day before is outside the window, but its delay is not.
      ground: [chained ? ground : ground + inherited],
      air: [air],
      floor: [floor],
      ...(closed && { closed }),
      ...termsOf(operation, outcome.reported, leg)
    })
  }
  const open = transfers.filter((transfer) => {
    const onward = flights.get(transfer.connection.to)
    return onward && flights.has(transfer.connection.from) && canBeMissed(transfer, onward.previous)
  })
  const window: RecoveryWindow = {
    ...windowTerms(operation, outcome.reported, -Infinity),
    scenarios: 1,
    flights: [...flights.values()],
    connections: open.map(({ connection }) => connection)
  }
  return withDelivered(window, outcome)
}

/** All that a date costs: the flights that flew, those that a report or a decision cancelled, the swaps and the ferries. */
export function dayWindow(outcome: Outcome): RecoveryWindow {
  const window = flownWindow(outcome)
  return { ...window, flights: [...window.flights, ...chargesIn(outcome), ...swapsIn(outcome)] }
}

export function costOfDay(outcome: Outcome): Cost {
  const { byScenario: _, ...cost } = scorePlan(dayWindow(outcome), effectivePlan(outcome))
  return cost
}
