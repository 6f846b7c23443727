import type { RecoveryWindow } from '@shared/model/window'
import { dice } from '../../main/solver/windows'

/** Copies that share nothing, side by side in one window. */
export function copies(window: RecoveryWindow, count: number): RecoveryWindow {
  const each = <Item>(make: (mark: (name: string) => string) => Item[]) =>
    Array.from({ length: count }, (_, copy) => make((name) => `${name}#${copy}`)).flat()
  return {
    ...window,
    airports: Object.fromEntries(
      each((mark) => Object.entries(window.airports).map(([code, airport]) => [mark(code), airport]))
    ),
    flights: each((mark) =>
      window.flights.map((flight) => ({
        ...flight,
        id: mark(flight.id),
        origin: mark(flight.origin),
        previous: flight.previous && mark(flight.previous)
      }))
    ),
    connections: each((mark) =>
      window.connections.map((connection) => ({ ...connection, from: mark(connection.from), to: mark(connection.to) }))
    )
  }
}

/** Every optional field at once: a faster cruise, fleets, priorities, crews, curfews, compensation and last flights. */
export function withAllRules(window: RecoveryWindow): RecoveryWindow {
  const { chance, pick, whole } = dice('rules')
  const actions = [...window.actions, { name: 'CRUISE', minutes: 0, airMinutes: -6 }]
  const neverHeld = actions.filter(({ minutes }) => minutes <= 0).map(({ name }) => name)
  const airports = Object.entries(window.airports).map(([code, airport]) => [
    code,
    { ...airport, actionCost: [...airport.actionCost, 700] }
  ])
  return {
    ...window,
    actions,
    airports: Object.fromEntries(airports),
    flights: window.flights.map((flight) => ({
      ...flight,
      delayCost: window.airports[flight.origin].delayCost * pick([0.8, 1, 1, 1, 1.5]),
      ...(chance(0.1) && { allowed: neverHeld }),
      limits: [
        { on: 'arrival' as const, minutes: 180, cost: 30_000 },
        ...(chance(0.2) ? [{ on: 'departure' as const, minutes: whole(10, 60), cost: 8000 }] : []),
        ...(chance(0.1) ? [{ on: 'arrival' as const, minutes: whole(10, 60), cost: 10_000 }] : [])
      ]
    })),
    connections: window.connections.map((connection) =>
      chance(0.1) ? { ...connection, cost: whole(500, 5000) } : connection
    )
  }
}

/** The window after a controller has turned down the first recommendation of `plan`. */
export function overridden(window: RecoveryWindow, plan: Record<string, string>): RecoveryWindow {
  const first = window.flights.find(({ id, fixed }) => !fixed && id in plan)
  return {
    ...window,
    flights: window.flights.map((flight) => (flight === first ? { ...flight, fixed: 'NOOP' } : flight))
  }
}
