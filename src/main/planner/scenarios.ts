import type { Draws, Experience, Forecaster, Sampler } from '@main/forecast/forecaster'
import { ByFlight } from '@main/operation/by-flight'
import { ordersOn } from '@main/operation/movement'
import { expectedOf, type Outlook } from '@main/operation/outlook'
import { isReportedOn, reportedAir, reportedTurn } from '@main/operation/turn'
import { arrivalDelay, arrivalDelays, departureDelay, departureDelays } from '@shared/model/delay'
import type { KnownFlight } from '@shared/model/known'
import type { Instant, Minutes } from '@shared/model/time'
import { ALREADY_LEFT, type Action } from '@shared/model/window'
import { DaySoFar } from './day-so-far'

export interface FlightScenarios {
  ground: Minutes[]
  floor: Minutes[]
  air: Minutes[]
  /** The delays under the action that it is pinned to. The next leg inherits the arrival's. */
  departure: Minutes[]
  arrival: Minutes[]
}

type Turns = Pick<FlightScenarios, 'ground' | 'floor'>

function atLeast(values: Minutes[], least: Minutes): Minutes[] {
  const raised = values.slice()
  for (let s = 0; s < raised.length; s++) if (raised[s] < least) raised[s] = least
  return raised
}

const read = new WeakMap<Outlook, { soFar: DaySoFar; since: (start: Instant) => Experience }>()

/** Lays what is known and reported over the forecast's draws. Ask for a leg after the one that it follows. */
export class ScenarioMaker {
  private readonly soFar: DaySoFar
  private readonly sampler: Sampler
  private readonly onTime: readonly Minutes[]
  private readonly constants = new Map<Minutes, Minutes[]>()
  /** Arrival delays with no action taken. Turns are drawn on these, so that an action never redraws a later leg. */
  private readonly unaided: ByFlight<Minutes[] | undefined>

  constructor(
    private readonly outlook: Outlook,
    forecaster: Forecaster,
    private readonly draws: Draws
  ) {
    // Learning from today so far is most of the work of explaining a flight, and the desk explains many at one moment.
    const soFar = read.get(outlook)?.soFar ?? new DaySoFar(outlook)
    const today = read.get(outlook) ?? { soFar, since: (start: Instant) => soFar.since(start) }
    read.set(outlook, today)
    this.soFar = soFar
    this.unaided = ByFlight.empty(outlook.byId.places)
    this.onTime = this.always(0)
    this.sampler = forecaster.at(outlook.clock, today.since, draws)
  }

  of(flight: KnownFlight, action: Action, inherited = this.onTime): FlightScenarios {
    if (flight.actualOut !== null) return this.ofDeparted(flight, flight.actualOut, action, inherited)
    const unaidedInherited = this.unaided.get(flight.previous) ?? inherited
    const turns = this.turn(flight, inherited, unaidedInherited)
    const { ground, floor } = turns
    const { closed } = expectedOf(this.outlook, flight)
    const departure = departureDelays(inherited, turns, flight.buffer, action.minutes, closed)
    // Most aircraft have had no action, and then the two are one list.
    const unaided =
      unaidedInherited === inherited && action.minutes === 0
        ? departure
        : departureDelays(unaidedInherited, turns, flight.buffer, 0, closed)
    const airMinutes = action.airMinutes ?? 0
    const air = this.sampler.air(
      this.soFar.trip(flight),
      unaided,
      -Infinity,
      this.estimatedAir(flight, inherited, turns)
    )
    const arrival = arrivalDelays(departure, air, airMinutes)
    this.unaided.set(flight.id, unaided === departure && airMinutes === 0 ? arrival : arrivalDelays(unaided, air, 0))
    return { ground, floor, air, departure, arrival }
  }

  /** The list is shared, and must not be changed. */
  always(value: Minutes): Minutes[] {
    let values = this.constants.get(value)
    if (values) return values
    // Not by `fill`, which makes another kind of array than the drawn ones, and slows every loop that meets both.
    this.constants.set(value, (values = new Array<Minutes>(this.draws.scenarios)))
    for (let s = 0; s < values.length; s++) values[s] = value
    return values
  }

  private ofDeparted(
    flight: KnownFlight,
    out: Instant,
    action: Action,
    inherited: readonly Minutes[]
  ): FlightScenarios {
    const turns = { ground: this.always(ALREADY_LEFT), floor: this.always(out - flight.scheduledOut) }
    const { ground, floor } = turns
    const { closed } = expectedOf(this.outlook, flight)
    const late = departureDelay(0, ALREADY_LEFT, flight.buffer, action.minutes, out - flight.scheduledOut, closed)
    const [departure, unaidedLate] = [this.always(late), this.soFar.departure(flight)]
    const airMinutes = action.airMinutes ?? 0
    const soonest = (flight.actualIn ?? this.outlook.clock) - flight.scheduledIn - late - airMinutes
    if (flight.actualIn !== null) {
      this.unaided.set(flight.id, this.always(arrivalDelay(unaidedLate, soonest, 0)))
      const arrival = this.always(arrivalDelay(late, soonest, airMinutes))
      return { ground, floor, air: this.always(soonest), departure, arrival }
    }
    const unaided = this.always(unaidedLate)
    const estimated = this.estimatedAir(flight, inherited, turns)
    const air = atLeast(this.sampler.air(this.soFar.trip(flight), unaided, soonest, estimated), soonest)
    const arrival = arrivalDelays(departure, air, airMinutes)
    this.unaided.set(flight.id, unaided === departure && airMinutes === 0 ? arrival : arrivalDelays(unaided, air, 0))
    return { ground, floor, air, departure, arrival }
  }

  private turn(flight: KnownFlight, inherited: readonly Minutes[], unaided: readonly Minutes[]): Turns {
    const { reported, clock } = this.outlook
    // Where a report explains the wait, it is no sign of a further delay.
    const least = this.soFar.isRestricted(flight) ? 0 : this.soFar.departure(flight)
    const estimated = reported.estimatedOut.has(flight.id)
    const drawn = this.sampler.turn(this.soFar.turnaround(flight), unaided, least, estimated)
    const waited = Math.max(clock, expectedOf(this.outlook, flight).notBefore) - flight.scheduledOut
    const turns = waited > 0 ? { ground: drawn.ground, floor: atLeast(drawn.floor, waited) } : drawn
    if (!isReportedOn(flight, reported)) return turns

    const ordersAt = ordersOn(expectedOf(this.outlook, flight))
    const [ground, floor] = [turns.ground.slice(), turns.floor.slice()]
    for (let s = 0; s < ground.length; s++) {
      const turn = reportedTurn(flight, reported, inherited[s], { ground: ground[s], floor: floor[s] }, ordersAt)
      ground[s] = turn.ground
      floor[s] = turn.floor
    }
    return { ground, floor }
  }

  private estimatedAir(flight: KnownFlight, inherited: readonly Minutes[], turns: Turns): Minutes[] | undefined {
    const { reported } = this.outlook
    if (!reported.estimatedIn.has(flight.id)) return undefined
    const expected = expectedOf(this.outlook, flight)
    const [{ closed }, ordersAt] = [expected, ordersOn(expected)]
    return inherited.map(
      (late, s) =>
        reportedAir(flight, reported, late, { ground: turns.ground[s], floor: turns.floor[s], closed }, ordersAt) ?? 0
    )
  }
}
