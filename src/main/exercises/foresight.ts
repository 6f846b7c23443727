import { reasonFor } from '@main/advice/reasons'
import { refusalOf, teamBlockers } from '@main/advice/refusals'
import { bookingOf, commitmentsOf } from '@main/operation/bookings'
import { actionNamed } from '@main/operation/operation'
import type { Outlook } from '@main/operation/outlook'
import { planningWindow } from '@main/planner/planning-window'
import { Pricer, pricingDraws } from '@main/planner/pricer'
import type { Planner } from '@main/planner/run'
import type { Effect } from '@shared/model/advice'
import { flightName, type FlightId } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import type { TeamLedger } from '@shared/model/teams'
import type { Action, RecoveryWindow } from '@shared/model/window'

/** One thing that could have been done with a flight. */
export interface Alternative {
  action: string
  /** Expected, against no action, and with what `displaces` would have saved. */
  cost: number
  /** The flight that would have to give up its team. */
  displaces: FlightId | null
  /** Whether it could have been ordered. */
  open: boolean
  reason: string
}

/** An exercise is charged for its own date alone, so the flights of another must not weigh in a judgement. */
function ownDateOf(window: RecoveryWindow, { byId }: Outlook): RecoveryWindow {
  const counts = (id: FlightId): boolean => !byId.get(id)?.carried
  return {
    ...window,
    flights: window.flights.map((flight) => (counts(flight.id) ? flight : { ...flight, delayCost: 0, limits: [] })),
    connections: window.connections.filter(({ from, to }) => counts(from) && counts(to))
  }
}

/** What could be foreseen at one clock, to the end of the day. `held` are actions that are taken as ordered. */
export class Foresight {
  private readonly pricer: Pricer
  private readonly committed: TeamLedger
  private readonly planned: TeamLedger

  constructor(
    planner: Planner,
    private readonly outlook: Outlook,
    private readonly held: ReadonlyMap<FlightId, string>
  ) {
    const around = [...held.keys()].flatMap((id) => outlook.byId.get(id) ?? [])
    const window = planningWindow(outlook, planner.forecaster, pricingDraws(planner), { around, until: Infinity })
    this.pricer = new Pricer(ownDateOf(window, outlook), {})
    this.committed = commitmentsOf(outlook).ledger
    this.planned = commitmentsOf(outlook).ledger
    for (const flight of around.filter(({ id }) => this.pricer.has(id))) {
      const action = this.heldOn(flight.id)
      this.pricer.adopt(flight.id, outlook.operation.actions.indexOf(action))
      if (action.resource !== undefined) this.planned.book(bookingOf(flight, action.resource))
    }
  }

  /** In the order of the actions, so no action comes first. None for a flight that will not fly. */
  alternativesOf(flight: KnownFlight): Alternative[] {
    if (!this.pricer.has(flight.id)) return []
    return this.outlook.operation.actions.map((action) => {
      const effect = this.effectOf(flight.id, action)
      const holders = teamBlockers(this.outlook, this.planned, flight, action) ?? []
      const loser = holders
        .filter(({ flight: id }) => this.held.has(id))
        .map(({ flight: id }) => ({ id, saving: -this.effectOf(id, this.heldOn(id)).delta.total }))
        .sort((a, b) => a.saving - b.saving)
        .at(0)
      return {
        action: action.name,
        cost: effect.delta.total + (loser?.saving ?? 0),
        displaces: loser?.id ?? null,
        open: !refusalOf(this.outlook, this.committed, flight, action),
        reason: `${reasonFor(flight.id, effect)}${loser ? `; takes the team from ${flightName(loser.id)}` : ''}`
      }
    })
  }

  private heldOn(flight: FlightId): Action {
    const { operation } = this.outlook
    return actionNamed(operation, this.held.get(flight) ?? operation.actions[0].name)
  }

  private effectOf(flight: FlightId, action: Action): Effect {
    return this.pricer.effectOf(flight, this.outlook.operation.actions.indexOf(action))
  }
}
