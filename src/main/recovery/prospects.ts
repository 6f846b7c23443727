import type { Draws, Forecaster } from '@main/forecast/forecaster'
import { termsOf } from '@main/operation/flight-terms'
import { expectedOf, type Outlook } from '@main/operation/outlook'
import { ScenarioMaker, type FlightScenarios } from '@main/planner/scenarios'
import type { FlightId } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'

/** Each flight's scenarios on the routing as it stands, drawn when they are first asked for. */
export class Prospects {
  private maker: ScenarioMaker | undefined
  private chances: ReadonlyMap<FlightId, number> | undefined
  private readonly drawn = new Map<KnownFlight, FlightScenarios>()

  constructor(
    private readonly outlook: Outlook,
    private readonly forecaster: Forecaster,
    readonly draws: Draws
  ) {}

  /** The chance that each flight to come is cancelled, whatever is done. */
  get cancelled(): ReadonlyMap<FlightId, number> {
    return (this.chances ??= this.forecaster.cancellations?.(this.outlook) ?? new Map())
  }

  /** A minute. A step is paid for at once, so a flight's delay counts only as far as it is likely to fly. */
  delayCostOf(flight: KnownFlight): number {
    const { operation, reported } = this.outlook
    const { delayCost = operation.stations[flight.origin].delayCost } = termsOf(operation, reported, flight)
    return delayCost * (1 - (this.cancelled.get(flight.id) ?? 0))
  }

  of(flight: KnownFlight): FlightScenarios {
    let scenarios = this.drawn.get(flight)
    if (scenarios) return scenarios
    const { outlook } = this
    const inbound = flight.actualOut === null ? outlook.byId.get(flight.previous ?? '') : undefined
    const inherited = inbound && this.of(inbound).arrival
    this.maker ??= new ScenarioMaker(outlook, this.forecaster, this.draws)
    scenarios = this.maker.of(flight, expectedOf(outlook, flight).action, inherited)
    this.drawn.set(flight, scenarios)
    return scenarios
  }
}
