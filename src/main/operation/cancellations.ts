import { chargedMinutes } from '@shared/model/delay'
import type { DisplacedParty } from '@shared/model/displaced'
import type { FlightId } from '@shared/model/flight'
import type { Leg } from '@shared/model/known'
import { ALREADY_LEFT, NOOP, type WindowFlight } from '@shared/model/window'
import { operates, slotOf, type Movement } from './movement'
import { isAsPlanned, type Operation } from './operation'
import { isCrew } from './transfers'

export interface Charge {
  leg: Leg
  /** False where the flight flies, on an aircraft that is too small for its passengers. */
  lost: boolean
  cost: number
}

/** Whether there can be anything to charge, which is quicker to tell than what. */
export function mayBeCharged(operation: Operation, movements: readonly Movement[]): boolean {
  return movements.some(({ leg, lostByReport }) => lostByReport || !isAsPlanned(operation, leg))
}

/**
 * A flight that is lost through a report or a decision costs a fixed sum, its passengers' waits, and the connections
 * of the crews that it leaves behind. Passengers who find no seat after an aircraft change cost their waits.
 */
export function chargesOf(
  operation: Operation,
  movements: readonly Movement[],
  displaced: readonly DisplacedParty[]
): Charge[] {
  const { costs, passengers } = operation.settings
  const flying = new Set(movements.filter(operates).map(({ leg }) => leg.id))
  const waits = new Map<FlightId, number>()
  // A missed connection has its own price.
  for (const party of displaced.filter(({ cause }) => cause !== 'missed'))
    waits.set(party.lost, (waits.get(party.lost) ?? 0) + party.passengers * party.wait)

  return movements.flatMap(({ leg, lostByReport: lost, status, out }) => {
    if (!lost && !(flying.has(leg.id) && waits.has(leg.id))) return []
    const crews = operation.leaving
      .get(leg.id)
      ?.filter(({ connection }) => isCrew(connection) && flying.has(connection.to))
    const fixed = lost ? costs.cancellation + (crews?.length ?? 0) * costs.crewConnection : 0
    // A flight that is diverted has been as late as it was.
    const late = status === 'diverted' ? chargedMinutes(out - leg.scheduledOut, costs.delayCurve) : 0
    return {
      leg,
      lost,
      cost:
        fixed +
        late * operation.stations[leg.origin].delayCost +
        Math.round(((waits.get(leg.id) ?? 0) * passengers.waitCostPerHour) / 60)
    }
  })
}

/** A charge in a window's own terms: a flight that can take no action, with a limit that it is sure to pass. */
export function chargeInWindow({ leg, lost, cost }: Charge, scenarios: number, fixed: boolean): WindowFlight {
  const always = (value: number): number[] => new Array<number>(scenarios).fill(value)
  return {
    id: lost ? leg.id : `${leg.id} (left behind)`,
    origin: leg.origin,
    std: leg.scheduledOut,
    sta: leg.scheduledIn,
    previous: null,
    buffer: 0,
    slot: slotOf(leg, leg.scheduledOut),
    fixed: fixed ? NOOP : null,
    allowed: [],
    ground: always(ALREADY_LEFT),
    air: always(0),
    limits: [{ rule: 'cancellation', on: 'departure', minutes: -1, cost }]
  }
}
