import type { Experience, SeenTrip, SeenTurn, Trip, Turnaround } from '@main/forecast/forecaster'
import { departureDelay } from '@shared/model/delay'
import type { FlightId } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import { MINUTES_PER_DAY, type Instant, type Minutes } from '@shared/model/time'
import type { Action } from '@shared/model/window'
import { inTimeOrder, wasSwappedIn } from './history'
import { ByFlight } from '@main/operation/by-flight'
import { reachOf } from '@main/operation/flow'
import { isAsPlanned } from '@main/operation/operation'
import { expectedOf, type Outlook } from '@main/operation/outlook'
import { restrictionsOn } from '@main/operation/reported'
import { ferriedAfter } from '@main/operation/whereabouts'

/** A flight's delays as they would have been with no action, on it or before it. */
interface Unaided {
  /** The departure delay lies between these. */
  least: Minutes
  most: Minutes
  /** Null until it has left, and until it is in. */
  departure: Minutes | null
  air: Minutes | null
}

/**
 * Reads the day up to the clock with the effect of our own actions taken out. The forecast is of days on which
 * nothing is done, so a surged turn must not teach it that turns are quick today.
 */
export class DaySoFar {
  private readonly unaided: ByFlight<Unaided | undefined>

  constructor(private readonly outlook: Outlook) {
    this.unaided = ByFlight.empty(outlook.byId.places)
    for (const flight of outlook.flights)
      if (flight.actualOut !== null || flight.scheduledOut < outlook.clock)
        this.unaided.set(flight.id, this.read(flight))
  }

  /** The departure delay that a flight would have had; for one that has not left, the least that it can have. */
  departure(flight: KnownFlight): Minutes {
    const unaided = this.unaided.get(flight.id)
    return unaided?.departure ?? unaided?.least ?? 0
  }

  turnaround(leg: KnownFlight): Turnaround {
    const inbound = this.inboundOf(leg)
    // An aircraft that is brought in with no leg before this one has been standing ready.
    const standing = inbound || isAsPlanned(this.outlook.operation, leg) ? null : MINUTES_PER_DAY
    const ferried = (inbound && ferriedAfter(this.outlook, inbound)?.minutes) ?? 0
    return {
      leg,
      groundTime: inbound ? leg.scheduledOut - inbound.scheduledIn - ferried : standing,
      at: leg.estimatedOut
    }
  }

  trip(leg: KnownFlight): Trip {
    return { leg, early: leg.leftEarly ?? null, taxiOut: leg.taxiOut ?? null, at: leg.estimatedIn }
  }

  /** Whether a reported restriction has had a part in its delay, or it has had to wait for a change of aircraft. */
  isRestricted(leg: KnownFlight): boolean {
    const { notBefore } = expectedOf(this.outlook, leg)
    if (notBefore > leg.scheduledOut && notBefore >= leg.estimatedOut) return true
    return restrictionsOn(this.outlook.reported, leg).some((restriction) => {
      const [from, until] = reachOf(restriction, leg)
      return from <= leg.estimatedOut && leg.scheduledOut < until
    })
  }

  /** What was really seen from `start` on: not what silence implies, nor what a restriction explains. */
  since(start: Instant): Experience {
    const turns: SeenTurn[] = []
    const trips: SeenTrip[] = []
    let seen = 0
    let presumed = 0
    for (const leg of this.outlook.flights) {
      const unaided = this.unaided.get(leg.id)
      if (!unaided || leg.phase === 'cancelled' || leg.phase === 'uncovered') continue
      const turn = leg.presumedOut || leg.estimatedOut < start ? null : this.seenTurn(leg, unaided)
      if (turn) turns.push(turn)
      const { departure, air } = unaided
      if (departure !== null && air !== null && !leg.presumedIn && leg.estimatedIn >= start) {
        const { early, taxiOut, at } = this.trip(leg)
        trips.push({ leg, early, taxiOut, at, departure, air })
      }
      if (leg.actualOut === null || leg.carried) continue
      if (leg.presumedOut) presumed++
      else seen++
    }
    return inTimeOrder({ turns, trips, weight: presumed === 0 ? 1 : seen / (seen + presumed) })
  }

  private seenTurn(leg: KnownFlight, { least, most }: Unaided): SeenTurn | null {
    const { reported, clock } = this.outlook
    const inherited = leg.previous === null ? 0 : this.arrival(leg.previous)
    if (this.isRestricted(leg) || inherited === null) return null
    if (leg.actualOut === null && (least === 0 || reported.estimatedOut.has(leg.id))) return null
    const { groundTime } = this.turnaround(leg)
    if (wasSwappedIn({ groundTime })) return null
    return { leg, groundTime, at: leg.actualOut ?? clock, inherited, least, most }
  }

  private inboundOf({ previous }: KnownFlight): KnownFlight | undefined {
    return this.outlook.byId.get(previous)
  }

  private arrival(flight: FlightId): Minutes | null {
    const unaided = this.unaided.get(flight)
    return unaided?.departure == null || unaided.air === null ? null : unaided.departure + unaided.air
  }

  private read(flight: KnownFlight): Unaided {
    const { action } = expectedOf(this.outlook, flight)
    const delay = (flight.actualOut ?? this.outlook.clock) - flight.scheduledOut
    const [least, most] = this.withoutActions(flight, action, delay)
    if (flight.actualOut === null) return { least, most: Infinity, departure: null, air: null }
    const air =
      flight.actualIn === null ? null : flight.actualIn - flight.scheduledIn - delay - (action.airMinutes ?? 0)
    return { least, most, departure: action.minutes > 0 ? least : Math.round((least + most) / 2), air }
  }

  /** Inverts the delay formula under the split of a recorded day. */
  private withoutActions(flight: KnownFlight, { minutes }: Action, delay: Minutes): [least: Minutes, most: Minutes] {
    const inbound = this.inboundOf(flight)
    const inherited = inbound ? inbound.estimatedIn - inbound.scheduledIn : 0
    const moved = inbound?.actualOut == null ? 0 : inbound.actualOut - inbound.scheduledOut - this.departure(inbound)
    const unaidedInherited = (inbound ? this.arrival(inbound.id) : null) ?? inherited - moved
    if (unaidedInherited > flight.buffer) {
      const most = Math.max(delay - minutes - (inherited - unaidedInherited), 0)
      return [delay > Math.max(minutes, 0) ? most : 0, most]
    }
    const forced = departureDelay(inherited, 0, flight.buffer, minutes, 0)
    return [delay > forced ? delay : 0, delay]
  }
}
