import type { FlightId } from '@shared/model/flight'
import type { Minutes } from '@shared/model/time'
import { isSameLeg, type Atlas, type Traits } from './atlas'
import type { Curve } from './curve'
import { Effects, type Bearing, type Effect, type Estimate, type Part, type Tuning } from './effects'
import type { SeenTrip, Trip } from './forecaster'
import { asReported, habitsOf, type Habits } from './habits'
import { blendQuantiles, shapeOf, valueFrom } from './shape'
import type { Strata } from './strata'

/** On time, a little late, late. */
type Start = 0 | 1 | 2

function startOf(departure: Minutes): Start {
  return departure <= 0 ? 0 : departure <= 20 ? 1 : 2
}

interface Case {
  traits: Traits
  start: Start
  early: Minutes
  taxiOut: Minutes | null
}

const USUAL_TAXI: Minutes = 15

const origin = ({ traits }: Case): string => traits.leg.origin
const destination = ({ traits }: Case): string => traits.leg.destination
const route = ({ traits }: Case): string => traits.route.name
const hours = ({ traits }: Case): number => traits.route.block / 60
const regions = ({ traits }: Case): number[] => traits.route.regions
const east = ({ traits }: Case): number => traits.route.east
const north = ({ traits }: Case): number => traits.route.north

/** On the air delay, in minutes. */
const CENTRE = {
  carrier: {},
  length: { times: hours },
  padding: { times: ({ traits }) => (traits.leg.scheduledIn - traits.leg.scheduledOut - traits.route.block) / 10 },
  leftOnTime: { times: ({ start }) => (start === 0 ? 1 : 0), varies: true },
  leftEarly: { times: ({ early }) => early / 10, varies: true },
  leftLate: { times: (subject) => (subject.start === 2 ? hours(subject) : 0), varies: true },
  taxiOut: { times: ({ taxiOut }) => ((taxiOut ?? USUAL_TAXI) - USUAL_TAXI) / 10 },
  origin: { of: origin },
  route: { of: route },
  service: { of: ({ traits }) => traits.service },
  aircraft: { of: ({ traits }) => traits.leg.tail, times: hours },
  crew: { of: ({ traits }) => traits.leg.aircraft },
  departureBank: { of: ({ traits }) => traits.departureBank },
  arrivalBank: { of: ({ traits }) => traits.arrivalBank },
  today: { common: true },
  originToday: { of: origin, common: true },
  destinationToday: { of: destination },
  destinationNow: { of: destination, common: true },
  routeToday: { of: route, times: (subject) => Math.sqrt(hours(subject)) },
  regionalWesterly: { of: regions, times: east },
  regionalSoutherly: { of: regions, times: north },
  routeWind: {
    of: ({ traits }) => traits.route.pair,
    times: (subject) => (origin(subject) < destination(subject) ? 1 : -1) * hours(subject)
  }
} satisfies Record<string, Effect<Case>>

/** On the logarithm of its scatter. */
const SCATTER = {
  carrier: {},
  length: { times: (subject) => Math.log(Math.max(hours(subject), 0.25) / 2) },
  leftLate: { times: ({ start }) => (start === 2 ? 1 : 0), varies: true },
  origin: { of: origin },
  destination: { of: destination },
  originToday: { of: origin },
  destinationToday: { of: destination }
} satisfies Record<string, Effect<Case>>

export interface AirPrior {
  centre: Record<keyof typeof CENTRE, Tuning>
  scatter: Record<keyof typeof SCATTER, Tuning>
  /** Quantiles of the error, in deviations. */
  shape: number[]
  early: Habits['early']
}

/** A flight that is further out than this many deviations was unlucky, and says no more about the others. */
const OUTLIER = 2
/** A normal's deviation over its mean absolute error. */
const PER_ABSOLUTE_ERROR = Math.sqrt(Math.PI / 2)
/** No flight takes less of its scheduled block time. */
const SHORTEST_BLOCK = 0.5

interface Bearings {
  centre: Bearing
  scatter: Bearing
  /** The variance of how early it leaves, until that is known. */
  unknown: number
}

/** A flight is drawn at every step until it is in, so what bears on it is kept. */
interface Drawn {
  trip: Trip
  fixed: Bearings
  byStart: (Bearings | undefined)[]
}

interface Expectation {
  centre: Estimate
  scatter: Estimate
  deviation: Minutes
}

/** Air delay: a centre and a scatter that each follow their effects, and the shape of past errors about them. */
export class AirModel {
  private constructor(
    private readonly atlas: Atlas,
    private readonly centre: Effects<Case>,
    private readonly scatter: Effects<Case>,
    readonly shape: Curve,
    readonly habits: Habits,
    private readonly drawn = new Map<FlightId, Drawn>()
  ) {}

  static learn(atlas: Atlas, prior: AirPrior, trips: readonly SeenTrip[]): AirModel {
    const centre = Effects.of<Case, keyof typeof CENTRE>(CENTRE, prior.centre)
    const scatter = Effects.of<Case, keyof typeof SCATTER>(SCATTER, prior.scatter)
    const habits = habitsOf(trips, prior.early)
    const learner = new AirModel(atlas, centre, scatter, shapeOf(prior.shape), habits)
    const errors = trips.map((trip) => learner.see(trip, 1))
    return new AirModel(atlas, centre, scatter, shapeOf(blendQuantiles(errors, prior.shape)), habits)
  }

  /** A copy that learns on without changing this one. */
  branch(): AirModel {
    return new AirModel(this.atlas, this.centre.branch(), this.scatter.branch(), this.shape, this.habits, this.drawn)
  }

  /** Learns from a trip, and returns how many deviations out it was. */
  see(trip: SeenTrip, weight: number): number {
    const { centre, scatter, deviation } = this.expect(this.bearingsOn(trip, startOf(trip.departure)), trip)
    const error = (trip.air - centre.mean) / deviation
    const tamed = Math.min(Math.max(error, -OUTLIER), OUTLIER)
    this.centre.correct(centre, (weight * tamed) / deviation, weight / deviation ** 2)
    const surprise = Math.min(Math.abs(error), 2 * OUTLIER) * PER_ABSOLUTE_ERROR - 1
    const information = weight / (1 + scatter.variance)
    this.scatter.correct(scatter, information * surprise, information)
    return error
  }

  sample(trip: Trip, departure: readonly Minutes[], least: Minutes, strata: Pick<Strata, 'scores'>): Minutes[] {
    const { leg } = trip
    const drawn = this.keptFor(trip)
    const fixed = this.expect(drawn.fixed, trip)
    const first = this.expectFrom(startOf(departure[0]), drawn, trip, fixed)
    const expected: (Expectation | undefined)[] = [undefined, undefined, undefined]
    expected[startOf(departure[0])] = first
    const shortest = Math.max(least, -Math.floor((1 - SHORTEST_BLOCK) * (leg.scheduledIn - leg.scheduledOut)))
    const luck = strata.scores(leg.id, this.centre.commonLoadings(fixed.centre, first.deviation))
    const air = new Array<Minutes>(luck.length)
    for (let s = 0; s < air.length; s++) {
      const start = startOf(departure[s])
      const { centre, deviation } = (expected[start] ??= this.expectFrom(start, drawn, trip, fixed))
      const lowest = least === -Infinity ? least : (least - 0.5 - centre.mean) / deviation
      const error = valueFrom(this.shape, lowest, luck[s])
      const onSchedule = leg.scheduledIn + departure[s]
      const arrival = asReported(onSchedule + centre.mean + deviation * error, this.habits)
      air[s] = Math.max(arrival - onSchedule, shortest) | 0
    }
    return air
  }

  private keptFor(trip: Trip): Drawn {
    const { leg, early, taxiOut } = trip
    let kept = this.drawn.get(leg.id)
    if (!kept || !isSameLeg(kept.trip.leg, leg) || kept.trip.early !== early || kept.trip.taxiOut !== taxiOut) {
      kept = { trip, fixed: this.bearingsOn(trip, 1, 'fixed'), byStart: [undefined, undefined, undefined] }
      this.drawn.set(leg.id, kept)
    }
    return kept
  }

  private expectFrom(start: Start, { byStart }: Drawn, trip: Trip, fixed: Expectation): Expectation {
    return this.expect((byStart[start] ??= this.bearingsOn(trip, start, 'varying')), trip, fixed)
  }

  private bearingsOn({ leg, early, taxiOut }: Trip, start: Start, part?: Part): Bearings {
    const usual = this.habits.early
    const subject = { traits: this.atlas.traitsOf(leg), start, taxiOut, early: start === 0 ? (early ?? usual.mean) : 0 }
    const unknown = start === 0 && early === null ? usual.variance : 0
    return { centre: this.centre.bearingOn(subject, part), scatter: this.scatter.bearingOn(subject, part), unknown }
  }

  private expect(bearings: Bearings, { at }: Trip, rest?: Expectation): Expectation {
    const centre = this.centre.estimate(bearings.centre, at, rest?.centre)
    const scatter = this.scatter.estimate(bearings.scatter, at, rest?.scatter)
    return { centre, scatter, deviation: Math.sqrt(centre.variance + bearings.unknown + Math.exp(2 * scatter.mean)) }
  }
}
