import { chosenAction } from '@shared/model/cost'
import type { FlightId } from '@shared/model/flight'
import { TeamLedger, type Booking } from '@shared/model/teams'
import { NOOP, type Plan, type RecoveryWindow, type WindowFlight } from '@shared/model/window'
import { Pricer } from './pricer'

/**
 * Keeps a flight's earlier action wherever the new one differs from it by no more than `tolerance`. A `settled` flight
 * keeps its action whatever the difference, and takes its team back from any that is not.
 */
export function steadied(
  window: RecoveryWindow,
  plan: Plan,
  earlier: Plan,
  tolerance: number,
  risk: number,
  settled: ReadonlySet<FlightId> = new Set()
): Plan {
  const pricer = new Pricer(window, plan, risk)
  const ledger = new TeamLedger()
  const bookingOf = (flight: WindowFlight, action: number): Booking | undefined => {
    const { resource } = window.actions[action]
    return resource === undefined
      ? undefined
      : { flight: flight.id, airport: flight.origin, resource, slot: flight.slot }
  }
  for (const flight of window.flights) {
    const booking = bookingOf(flight, chosenAction(window, plan, flight))
    if (booking) ledger.book(booking)
  }

  const kept = new Map(Object.entries(plan))
  const open = window.flights.filter(({ fixed }) => fixed === null)
  const free = new Set(open.map(({ id }) => id))
  const mayGiveWay = ({ flight }: Booking): boolean =>
    free.has(flight) && !(settled.has(flight) && kept.get(flight) === earlier[flight])
  const takeTeam = (wanted: Booking): boolean => {
    const capacity = window.airports[wanted.airport].capacity[wanted.resource]
    while (!ledger.take(wanted, capacity)) {
      const other = settled.has(wanted.flight) && ledger.blockers(wanted, capacity)?.find(mayGiveWay)
      if (!other) return false
      ledger.release(other)
      pricer.adopt(other.flight, 0)
      kept.set(other.flight, NOOP)
    }
    return true
  }

  for (const flight of [...open.filter(({ id }) => settled.has(id)), ...open.filter(({ id }) => !settled.has(id))]) {
    const planned = kept.get(flight.id) ?? NOOP
    if (planned === (earlier[flight.id] ?? NOOP)) continue
    const now = window.actions.findIndex(({ name }) => name === planned)
    const before = chosenAction(window, earlier, flight)
    const { name } = window.actions[before]
    if (now === before || (name !== NOOP && flight.allowed?.includes(name) === false)) continue
    const costOf = (action: number): number =>
      action === 0 ? 0 : pricer.effectOf(flight.id, action).delta.riskWeighted
    if (!settled.has(flight.id) && Math.abs(costOf(before) - costOf(now)) > tolerance) continue
    const [wanted, held] = [bookingOf(flight, before), bookingOf(flight, now)]
    if (wanted && !takeTeam(wanted)) continue
    if (held) ledger.release(held)
    pricer.adopt(flight.id, before)
    kept.set(flight.id, name)
  }
  return Object.fromEntries([...kept].filter(([, action]) => action !== NOOP))
}
