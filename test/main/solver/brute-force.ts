import { scorePlan } from '@shared/model/cost'
import type { Plan, RecoveryWindow } from '@shared/model/window'

/** What makes a plan illegal, straight from the rules and sharing nothing with the solvers. */
export function faultsOf(window: RecoveryWindow, plan: Plan) {
  const faults = Object.keys(plan).filter((id) => !window.flights.some((flight) => flight.id === id))
  const taken = window.flights.map((flight) => {
    const name = plan[flight.id] ?? 'NOOP'
    const action = window.actions.find((other) => other.name === name)
    const allowed = flight.fixed ? name === flight.fixed : name === 'NOOP' || (flight.allowed?.includes(name) ?? true)
    if (!action || !allowed) faults.push(`${flight.id} may not take ${name}`)
    return { ...flight, resource: action?.resource }
  })
  for (const { origin, resource, slot } of taken) {
    if (!resource) continue
    const busy = taken.filter(
      (other) =>
        other.origin === origin && other.resource === resource && other.slot[0] <= slot[0] && slot[0] < other.slot[1]
    )
    if (busy.length > (window.airports[origin].capacity[resource] ?? 0))
      faults.push(`${origin} has too few ${resource} teams`)
  }
  return faults
}

/** The least cost of any legal plan. */
export function optimumOf(window: RecoveryWindow, plan: Plan = {}, f = 0): number {
  if (f === window.flights.length) return faultsOf(window, plan).length ? Infinity : scorePlan(window, plan).total
  const { id, fixed, allowed } = window.flights[f]
  const names = fixed ? [fixed] : new Set(['NOOP', ...(allowed ?? window.actions.map(({ name }) => name))])
  return Math.min(...[...names].map((name) => optimumOf(window, { ...plan, [id]: name }, f + 1)))
}
