import type { Draws, Forecaster } from '@main/forecast/forecaster'
import { isOpen, type KnownFlight } from '@shared/model/known'
import type { Instant, Minutes } from '@shared/model/time'
import { type RecoveryWindow, type WindowFlight } from '@shared/model/window'
import { commitmentsOf } from '@main/operation/bookings'
import { ByFlight } from '@main/operation/by-flight'
import { chargeInWindow, chargesOf, mayBeCharged } from '@main/operation/cancellations'
import { displacedIn, stillWaitingIn } from '@main/operation/displaced'
import { barsOn, NO_BARS, termsOf, windowTerms } from '@main/operation/flight-terms'
import { expectedOf, type Outlook } from '@main/operation/outlook'
import { weighedByChanceFlown } from './chance-flown'
import { ScenarioMaker } from './scenarios'
import { membersOf } from './window-members'

export interface WindowScope {
  /** Flights that are scheduled later are left out, and no delay takes one out of it. The default is the end of the horizon. */
  until?: Instant
  /** Keeps only what these flights' actions can touch. The scenarios are those of the whole window. */
  around?: readonly KnownFlight[]
  /** Flights that it turns down are fixed to NOOP. */
  mayAct?: (flight: KnownFlight) => boolean
}

export function horizonEnd({ operation, clock }: Outlook): Instant {
  return clock + operation.settings.planning.lead + operation.settings.planning.horizon
}

/** No action changes these, but without them a cancellation would make the window cheaper. */
function chargesAhead(outlook: Outlook, scenarios: number): WindowFlight[] {
  const movements = outlook.expected.values()
  if (!mayBeCharged(outlook.operation, movements)) return []
  const waiting = new Set(stillWaitingIn(outlook).map(({ lost }) => lost))
  return chargesOf(outlook.operation, movements, displacedIn(outlook))
    .filter(({ leg }) => leg.scheduledIn >= outlook.clock || waiting.has(leg.id))
    .map((charge) => chargeInWindow(charge, scenarios, true))
}

/** The problem that a policy solves at the clock: flights inside the lead time, or decided, are fixed. */
export function planningWindow(
  outlook: Outlook,
  forecaster: Forecaster,
  draws: Draws,
  scope: WindowScope = {}
): RecoveryWindow {
  const { operation, clock, reported } = outlook
  const { flights, connections } = membersOf(outlook, scope.until ?? horizonEnd(outlook), scope.around)
  const commitments = commitmentsOf(outlook)
  const maker = new ScenarioMaker(outlook, forecaster, draws)
  const arrivals = ByFlight.empty<Minutes[]>(outlook.byId.places)
  const [noop] = operation.actions

  const entryOf = (flight: KnownFlight): WindowFlight => {
    const left = flight.phase !== 'scheduled'
    const previous = left || !arrivals.has(flight.previous) ? null : flight.previous
    // A diverted inbound is charged as a whole, so only its delay is brought in.
    const brought = left || previous !== null ? 0 : expectedOf(outlook, flight).inherited
    const committed = commitments.actions.get(flight.id) ?? noop
    // A held flight that was reported out early cannot be written as held.
    const action = left && committed.minutes > flight.estimatedOut - flight.scheduledOut ? noop : committed
    const free = flight.action === null && isOpen(flight, clock) && (scope.mayAct?.(flight) ?? true)
    const { closed } = expectedOf(outlook, flight)
    const inherited = arrivals.get(previous) ?? (brought === 0 ? undefined : maker.always(brought))
    const { ground, floor, air, arrival } = maker.of(flight, action, inherited)
    arrivals.set(flight.id, arrival)
    const entry: WindowFlight = {
      id: flight.id,
      origin: flight.origin,
      std: flight.scheduledOut,
      sta: flight.scheduledIn,
      previous,
      buffer: flight.buffer,
      slot: commitments.bookings.get(flight.id)?.slot ?? flight.slot,
      fixed: free ? null : action.name,
      ground: brought === 0 ? ground : ground.map((own) => own + brought),
      floor,
      air
    }
    if (closed) entry.closed = closed
    Object.assign(entry, termsOf(operation, reported, flight, free ? barsOn(outlook, flight) : NO_BARS))
    if (flight.carried && flight.date < operation.date) entry.delayCost = 0
    return entry
  }
  const window = {
    ...windowTerms(operation, reported, clock),
    scenarios: draws.scenarios,
    flights: [...flights.map(entryOf), ...(scope.around ? [] : chargesAhead(outlook, draws.scenarios))],
    connections
  }
  return weighedByChanceFlown(window, forecaster.cancellations?.(outlook))
}
