import { chargesOf, mayBeCharged } from '@main/operation/cancellations'
import { displacedIn } from '@main/operation/displaced'
import { termsOf, windowTerms } from '@main/operation/flight-terms'
import { expectedOf, type Outlook } from '@main/operation/outlook'
import { canBeMissed, type Transfer } from '@main/operation/transfers'
import { weighedByChanceFlown } from '@main/planner/chance-flown'
import { pricingDraws } from '@main/planner/pricer'
import type { Planner } from '@main/planner/run'
import { scorePlan } from '@shared/model/cost'
import type { FlightId } from '@shared/model/flight'
import { isOperating, type KnownFlight } from '@shared/model/known'
import { ALREADY_LEFT, NOOP, type WindowFlight } from '@shared/model/window'
import { mean, sum } from '@shared/statistics'
import { Prospects } from './prospects'
import { flies } from './supposing'

export interface Price {
  saving: number
  chance: number
  /** A leg's mean departure delay in the scenarios, on the routing as it stands. */
  forecast(flight: KnownFlight): number
}

function chargeOf(view: Outlook): number {
  const movements = [...view.expected.values()]
  if (!mayBeCharged(view.operation, movements)) return 0
  return sum(chargesOf(view.operation, movements, displacedIn(view)).map(({ cost }) => cost))
}

const waiting = new WeakMap<Outlook, { from: Set<string>; to: Set<string> }>()

/** Whether the leg might carry someone whose wait for another flight is charged for. */
export function mayCarryDisplaced(view: Outlook, { origin, destination }: KnownFlight): boolean {
  let places = waiting.get(view)
  if (!places) {
    const lost = new Set(view.flights.flatMap((leg) => (expectedOf(view, leg).lostByReport ? leg.id : [])))
    const parties = lost.size > 0 ? displacedIn(view).filter((party) => lost.has(party.lost)) : []
    const ahead = parties.filter(
      ({ rebooked }) => rebooked?.some((id) => view.byId.get(id)?.actualOut === null) ?? true
    )
    places = {
      from: new Set(ahead.map(({ station }) => station)),
      to: new Set(ahead.map((party) => party.destination))
    }
    waiting.set(view, places)
  }
  return places.from.has(origin) || places.to.has(destination)
}

function spentIn({ flights, reported }: Outlook): number {
  const ferries = [...reported.ferries.values()].flat()
  return sum([...flights.map(({ id }) => reported.swapCosts.get(id) ?? 0), ...ferries.map(({ cost = 0 }) => cost)])
}

/**
 * Prices other routings on fresh scenarios. As in the simulator, a leg's turn and its time in the air are its own,
 * whichever aircraft flies it, so that two routings meet the same luck.
 */
export class RoutingPricer {
  private readonly prospects: Prospects

  constructor(
    planner: Planner,
    private readonly outlook: Outlook
  ) {
    this.prospects = new Prospects(outlook, planner.forecaster, pricingDraws(planner))
  }

  /** Both views are the outlook's, with more reports. */
  between(before: Outlook, after: Outlook): Price {
    const aircraft = new Set<string>()
    let displaces = false
    for (const flight of after.flights) {
      const was = before.byId.get(flight.id) ?? flight
      const same = was.aircraft === flight.aircraft && was.previous === flight.previous && flies(was) === flies(flight)
      if (same && was.estimatedOut === flight.estimatedOut) continue
      aircraft.add(was.aircraft ?? was.id).add(flight.aircraft ?? flight.id)
      displaces ||= flies(was) !== flies(flight) || mayCarryDisplaced(this.outlook, flight)
    }
    const changed = (flight: KnownFlight): boolean => aircraft.has(flight.aircraft ?? flight.id)
    const charges = spentIn(after) - spentIn(before) + (displaces ? chargeOf(after) - chargeOf(before) : 0)
    const costs = this.costsOf(after, changed)
    const savings = this.costsOf(before, changed).map((cost, s) => cost - costs[s] - charges)
    return {
      saving: mean(savings),
      chance: savings.filter((saving) => saving > 0).length / savings.length,
      forecast: ({ id }) => Math.round(mean(this.prospects.of(this.known(id)).departure))
    }
  }

  /** Of all that has yet to leave, and of the flights that are lost. */
  costOfDoingNothing(): number {
    return mean(this.costsOf(this.outlook, () => true)) + chargeOf(this.outlook)
  }

  /** By scenario, what these flights cost, with the connections to and from them. */
  private costsOf(view: Outlook, counts: (flight: KnownFlight) => boolean): number[] {
    const { operation, reported, clock } = view
    const own = view.flights.filter((flight) => flight.phase === 'scheduled' && counts(flight))
    const ids = new Set(own.map(({ id }) => id))
    const around = new Map<FlightId, WindowFlight>()
    const bringIn = (id: FlightId | null): void => {
      if (id !== null && !ids.has(id) && !around.has(id)) around.set(id, this.asItStands(id))
    }
    const transfers = new Set<Transfer>()
    for (const { id, previous } of own) {
      bringIn(previous)
      for (const transfer of [...(operation.joining.get(id) ?? []), ...(operation.leaving.get(id) ?? [])]) {
        const [from, to] = [view.byId.get(transfer.connection.from), view.byId.get(transfer.connection.to)]
        if (!from || !isOperating(from) || to?.phase !== 'scheduled' || !canBeMissed(transfer, to.previous)) continue
        bringIn(from.id)
        bringIn(to.id)
        transfers.add(transfer)
      }
    }
    const window = {
      ...windowTerms(operation, reported, clock),
      scenarios: this.prospects.draws.scenarios,
      flights: [...around.values(), ...own.map((flight) => this.asRouted(view, flight))],
      connections: [...transfers].map(({ connection }) => connection)
    }
    return scorePlan(weighedByChanceFlown(window, this.prospects.cancelled), {}).byScenario
  }

  private known(id: FlightId): KnownFlight {
    const flight = this.outlook.byId.get(id)
    if (!flight) throw new Error(`${id} is outside the operation`)
    return flight
  }

  private asItStands(id: FlightId): WindowFlight {
    const flight = this.known(id)
    const { departure, arrival } = this.prospects.of(flight)
    return {
      ...entryOf(flight),
      previous: null,
      fixed: NOOP,
      delayCost: 0,
      ground: departure.map(() => ALREADY_LEFT),
      floor: departure,
      air: arrival.map((delay, s) => delay - departure[s])
    }
  }

  private asRouted(view: Outlook, flight: KnownFlight): WindowFlight {
    const known = this.known(flight.id)
    const [was, now] = [expectedOf(this.outlook, known), expectedOf(view, flight)]
    const { ground, floor, air } = this.prospects.of(known)
    // A wait for the aircraft that it has now is not the leg's own.
    const waited = was.notBefore - known.scheduledOut
    return {
      ...entryOf(flight),
      ...termsOf(view.operation, view.reported, flight),
      delayCost: this.prospects.delayCostOf(flight),
      fixed: now.action.name,
      closed: now.closed,
      ground: ground.map((own) => own + now.ground - was.ground),
      floor: floor.map((own) => Math.max(own > waited ? own : 0, now.floor)),
      air
    }
  }
}

function entryOf(
  flight: KnownFlight
): Pick<WindowFlight, 'id' | 'origin' | 'std' | 'sta' | 'previous' | 'buffer' | 'slot'> {
  const { id, origin, scheduledOut: std, scheduledIn: sta, previous, buffer, slot } = flight
  return { id, origin, std, sta, previous, buffer, slot }
}
