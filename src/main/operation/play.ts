import TinyQueue from 'tinyqueue'
import { arrivalDelay, departureDelay, type Turn } from '@shared/model/delay'
import type { FlightId } from '@shared/model/flight'
import type { Decision, Lapse } from '@shared/model/known'
import type { Restriction } from '@shared/model/restrictions'
import type { Instant, Minutes } from '@shared/model/time'
import { ALREADY_LEFT, NOOP, type Action, type Closed } from '@shared/model/window'
import { placesIn, type Places } from './by-flight'
import { positioning } from './ferries'
import { Flow, reachOf } from './flow'
import { ordersOn, type Movement } from './movement'
import { actionNamed, type Operation } from './operation'
import { restrictionsOn, type GateTimes, type Reported } from './reported'
import type { RoutedLeg } from './routing'
import { isReportedOn, reportedAir, reportedTurn } from './turn'

/** How a leg goes with nothing done and nothing reported. `out` and `in` are times that are settled. */
export interface Course extends Turn, GateTimes {
  /** Null where nothing tells of it, so that the leg runs to its estimate. */
  air: Minutes | null
  earliestIn?: Instant
}

export interface Conditions {
  operation: Operation
  reported: Reported
  /** Both in the order of `reported.flights`. */
  legs: readonly RoutedLeg[]
  courses: readonly Course[]
  /** An action as it turns out on a leg. Without this, each does what is expected of it. */
  delivery?: (flight: FlightId, action: Action) => Action
}

/** Called as a leg with an action leaves. Takes the action's team, or says why the action lapses. */
export type Claim = (movement: Movement, without: Movement) => Lapse | null

interface Event {
  time: Instant
  index: number
  landing: boolean
  movement: Movement
  heldBy: readonly Restriction[]
}

const NONE: readonly Restriction[] = []

/** What no order changes. Legs are known by their place. */
interface Layout extends Conditions {
  firstLegs: number[]
  /** The leg that each one's aircraft flies next, or -1. */
  nextLegs: Int32Array
}

type Orders = readonly (Decision | undefined)[]

/** What a pass is given besides the layout. */
interface Terms {
  orders: Orders
  /** Each leg's place in the queues is settled, and only an hour that has filled since can hold it. */
  closed?: readonly (Closed | undefined)[]
  claim?: Claim
  /** From a pass with the same `closed`. Those that nothing has touched are taken over. */
  earlier?: readonly Movement[]
}

/** One pass through the legs, in the order in which they leave and land. */
class Pass {
  readonly flow = new Flow()
  readonly movements: Movement[]
  readonly heldBy = new Map<number, readonly Restriction[]>()
  private readonly events = new TinyQueue<Event>([], (a, b) => a.time - b.time || a.index - b.index)

  constructor(
    private readonly layout: Layout,
    private readonly terms: Terms
  ) {
    this.movements = new Array<Movement>(layout.legs.length)
    for (const index of layout.firstLegs) this.begin(index, undefined)
    for (let event = this.events.pop(); event; event = this.events.pop())
      if (event.landing) this.land(event)
      else this.depart(event)
  }

  restrictionsOn({ leg, status }: RoutedLeg): readonly Restriction[] {
    if (status === 'cancelled' || status === 'uncovered') return NONE
    const restrictions = restrictionsOn(this.layout.reported, leg)
    return this.terms.closed && restrictions.length > 0
      ? restrictions.filter(({ kind }) => kind === 'rate')
      : restrictions
  }

  /** Flies an aircraft on from that leg, as far as one that competes with others for a team or a place in a queue. */
  private begin(first: number, from: Movement | undefined, lapsed: Lapse | null = null): void {
    const { legs, nextLegs } = this.layout
    const { orders, closed, claim, earlier } = this.terms
    for (let index = first, inbound = from; index >= 0; inbound = this.movements[index], index = nextLegs[index]) {
      const lapse = index === first ? lapsed : null
      const order = lapse ? undefined : orders[index]
      const competes = (claim && order) || this.restrictionsOn(legs[index]).length > 0
      const before = earlier?.[index]
      const isUntouched = before !== undefined && before.inbound === inbound && hadNoOrder(before) && !orders[index]
      if (isUntouched && !competes) {
        this.movements[index] = before
        continue
      }
      const movement = this.move(index, inbound, order, closed?.[index])
      movement.lapse = lapse
      if (competes) return this.events.push({ time: movement.out, index, landing: false, movement, heldBy: NONE })
      this.movements[index] = movement
    }
  }

  private depart(event: Event): void {
    const { index, time, heldBy } = event
    const { leg, inbound, ground } = event.movement
    const restrictions = this.restrictionsOn(event.movement)
    for (const restriction of ground === ALREADY_LEFT ? [] : restrictions) {
      const until = this.flow.holdUntil(restriction, leg, time)
      if (until !== null)
        return this.events.push({ ...event, time: until, heldBy: [...new Set([...heldBy, restriction])] })
    }
    const movement = heldBy.length > 0 ? this.held(event) : event.movement
    const { claim, closed } = this.terms
    if (claim && movement.action !== this.layout.operation.actions[0]) {
      const lapse = claim(movement, this.move(index, inbound, undefined, closed?.[index]))
      // Nobody knows of a diversion at the gate, so the turn runs as ordered.
      if (lapse && (lapse !== 'notFlown' || movement.status !== 'diverted')) return this.begin(index, inbound, lapse)
      movement.lapse = lapse
    }
    this.flow.depart(restrictions, leg, time, heldBy)
    const landing = { time: movement.in, index, landing: true, movement, heldBy }
    if (this.arrivalRates(movement).length > 0) this.events.push(landing)
    else this.land(landing)
  }

  private held({ index, movement, time, heldBy }: Event): Movement {
    const { leg, inbound, lapse, closed = [] } = movement
    const from = Math.min(...heldBy.map((restriction) => reachOf(restriction, leg)[0])) - leg.scheduledOut
    const until = time - leg.scheduledOut
    const spells = [...closed, [from, until] as const].sort((a, b) => a[0] - b[0])
    const open = spells.map(([start, end]) => [start, start <= until && until < end ? until : end] as const)
    return { ...this.move(index, inbound, lapse ? undefined : this.terms.orders[index], open), lapse }
  }

  private arrivalRates(movement: Movement): Extract<Restriction, { kind: 'rate' }>[] {
    if (movement.status === 'diverted') return []
    return this.restrictionsOn(movement).flatMap((each) => (each.kind === 'rate' && each.on === 'arrivals' ? each : []))
  }

  private land(event: Event): void {
    const { index, movement, time, heldBy } = event
    const rates = this.arrivalRates(movement)
    for (const rate of rates) {
      const until = this.layout.courses[index].in === undefined && this.flow.holdAloftUntil(rate, time)
      if (until) return this.events.push({ ...event, time: until })
    }
    this.flow.land(rates, time)
    movement.air += time - movement.in
    movement.in = time
    this.movements[index] = movement
    if (heldBy.length > 0) this.heldBy.set(index, heldBy)
    this.begin(this.layout.nextLegs[index], movement)
  }

  private move(index: number, inbound: Movement | undefined, order: Decision | undefined, spells?: Closed): Movement {
    const { operation, reported, legs, courses, delivery } = this.layout
    const { leg, status, lostByReport, notBefore: rerouted, ferries } = legs[index]
    const ferriedIn = ferries ? positioning(operation, ferries[0].origin, ferries, inbound?.in).soonest : -Infinity
    const notBefore = Math.max(rerouted, ferriedIn + leg.minimumTurn)
    const course = courses[index]
    const ordered = order ? actionNamed(operation, order.action) : operation.actions[0]
    const action = (order && delivery?.(leg.id, ordered)) ?? ordered
    const { airMinutes = 0 } = action
    const decidedAt = order?.decidedAt ?? -Infinity
    const inherited = inbound ? inbound.in - inbound.leg.scheduledIn : 0
    const told = isReportedOn(leg, reported) || reported.estimatedIn.has(leg.id)
    const ordersAt = told && ordersOn({ inbound, inherited, action, decidedAt })

    let closed = spells
    let { ground, floor } = ordersAt ? reportedTurn(leg, reported, inherited, course, ordersAt) : course
    if (notBefore > leg.scheduledOut + floor) floor = notBefore - leg.scheduledOut
    let departure = departureDelay(inherited, ground, leg.buffer, action.minutes, floor, closed)
    // A flight that is reported in before we thought it had left must have left a block time earlier.
    const inAlready = course.in !== undefined && course.in <= leg.scheduledOut + departure ? course.in : undefined
    const settledOut = course.out ?? (inAlready && inAlready - (leg.scheduledIn - leg.scheduledOut))
    if (settledOut !== undefined) {
      ground = ALREADY_LEFT
      floor = departure = Math.max(settledOut - leg.scheduledOut, 0)
      closed = undefined
    }

    const estimated = ordersAt ? reportedAir(leg, reported, inherited, { ground, floor, closed }, ordersAt) : null
    // An estimate cannot bring a flight in sooner than it really comes.
    let air = estimated === null ? (course.air ?? 0) : Math.max(course.air ?? estimated, estimated)
    const arrival = course.in ?? course.earliestIn
    if (arrival !== undefined) {
      const until = arrival - leg.scheduledIn - departure - airMinutes
      air = course.in === undefined ? Math.max(air, until) : until
    }
    return {
      leg,
      status,
      lostByReport,
      notBefore,
      inbound,
      inherited,
      ground,
      floor,
      closed,
      air,
      action,
      decidedAt,
      lapse: null,
      out: leg.scheduledOut + departure,
      in: leg.scheduledIn + arrivalDelay(departure, air, airMinutes)
    }
  }
}

function hadNoOrder({ action, decidedAt, lapse }: Movement): boolean {
  return action.name === NOOP && decidedAt === -Infinity && lapse === null
}

function layoutOf(conditions: Conditions, places: Places): Layout {
  const { legs } = conditions
  const layout: Layout = { ...conditions, firstLegs: [], nextLegs: new Int32Array(legs.length).fill(-1) }
  legs.forEach(({ leg: { previous } }, index) => {
    const inbound = previous === null ? undefined : places.get(previous)
    if (inbound === undefined) layout.firstLegs.push(index)
    else layout.nextLegs[inbound] = index
  })
  return layout
}

/** When each leg cannot leave, with the queues as they stand when no order is made. */
function closedSpells(layout: Layout): (Closed | undefined)[] {
  if ([...layout.reported.restrictions.values()].flat().every(({ kind }) => kind === 'slowDown')) return []
  const unaided = new Pass(layout, { orders: [] })
  return unaided.movements.map((movement, index) => {
    const restrictions = unaided.restrictionsOn(movement)
    if (restrictions.length === 0) return undefined
    const spells = unaided.flow.closedTo(movement.leg, restrictions, movement.out, unaided.heldBy.get(index) ?? NONE)
    return spells.length > 0 ? spells : undefined
  })
}

/**
 * The one place where the delay formula meets aircraft, reports and restrictions. Places in the queue for a stop or a
 * rate go to flights as they stand with no order made, so that an order on one flight does not move another.
 */
export class Play {
  readonly places: Places
  private readonly layout: Layout
  private readonly closed: (Closed | undefined)[]
  private last: Movement[] | undefined

  constructor(conditions: Conditions) {
    this.places = placesIn(conditions.reported.flights)
    this.layout = layoutOf(conditions, this.places)
    this.closed = closedSpells(this.layout)
  }

  get nextLegs(): Int32Array {
    return this.layout.nextLegs
  }

  /** Each leg's last decision. */
  byPlace(decisions: readonly Decision[]): Orders {
    const orders = new Array<Decision | undefined>(this.layout.legs.length).fill(undefined)
    for (const decision of decisions) {
      const place = this.places.get(decision.flight)
      if (place !== undefined) orders[place] = decision
    }
    return orders
  }

  /** Flies every leg. The movements are in the order of the legs, and two calls share those that no order reaches. */
  under(orders: Orders, claim?: Claim): Movement[] {
    return (this.last = new Pass(this.layout, { orders, closed: this.closed, claim, earlier: this.last }).movements)
  }
}
