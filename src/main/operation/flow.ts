import type { ScheduledFlight } from '@shared/model/flight'
import type { Leg } from '@shared/model/known'
import type { Restriction } from '@shared/model/restrictions'
import type { Instant, Minutes } from '@shared/model/time'
import type { Closed } from '@shared/model/window'

export type Spell = [from: Instant, until: Instant]
type Rate = Extract<Restriction, { kind: 'rate' }>

const hourOf = (time: Instant): Instant => 60 * Math.floor(time / 60)
export const blockOf = (leg: ScheduledFlight): Minutes => leg.scheduledIn - leg.scheduledOut

/** How long after leaving the leg counts against the restriction. An arrival rate holds flights at their origins. */
function lagOf(restriction: Restriction, leg: Leg): Minutes {
  return restriction.kind === 'rate' && restriction.on === 'arrivals' ? blockOf(leg) : 0
}

/** The departure times that a restriction bears on. None that is before it was known is held for what comes later. */
export function reachOf(restriction: Restriction, leg: Leg): Spell {
  const { from, until, dueToEnd, at } = restriction
  // A leg that would still be in the air when its aircraft goes out of service does not set out.
  const ahead = restriction.kind === 'outage' ? blockOf(leg) - 1 : lagOf(restriction, leg)
  return [Math.max(from - ahead, Math.min(from, at)), Math.min(dueToEnd - lagOf(restriction, leg), until)]
}

/** The flights that have gone through one restriction. */
class Queue {
  /** The minutes at which held flights left. They leave one a minute. */
  readonly released = new Set<Instant>()
  /** By clock hour, the times of the movements that count against a rate. */
  readonly hours = new Map<Instant, Instant[]>()

  isFull(rate: Rate, time: Instant): boolean {
    return (this.hours.get(hourOf(time))?.length ?? 0) >= rate.perHour
  }

  count(time: Instant): void {
    this.hours.set(hourOf(time), [...this.movementsIn(time), time])
  }

  movementsIn(time: Instant): Instant[] {
    return this.hours.get(hourOf(time)) ?? []
  }
}

/** Lets flights through stops, rates and outages. Ask in order of time; at one minute, whoever asks first goes first. */
export class Flow {
  private readonly queues = new Map<string, Queue>()
  private readonly landings = new Map<string, Queue>()

  /** The next time worth asking again at, or null if the restriction lets the leg leave now. */
  holdUntil(restriction: Restriction, leg: Leg, time: Instant): Instant | null {
    const [from, until] = reachOf(restriction, leg)
    if (restriction.kind === 'slowDown' || time < from) return null
    const lag = lagOf(restriction, leg)
    const queue = queueFor(this.queues, restriction)
    if (time < until && (restriction.kind !== 'rate' || restriction.perHour === 0)) return until
    if (time < until && restriction.kind === 'rate' && queue.isFull(restriction, time + lag))
      return Math.min(hourOf(time + lag) + 60 - lag, until)
    return queue.released.has(time + lag) ? time + 1 : null
  }

  depart(restrictions: readonly Restriction[], leg: Leg, time: Instant, heldBy: readonly Restriction[]): void {
    for (const restriction of onceEach(restrictions)) {
      const queue = queueFor(this.queues, restriction)
      const counted = time + lagOf(restriction, leg)
      if (heldBy.some(({ series }) => series === restriction.series)) queue.released.add(counted)
      if (restriction.kind === 'rate') queue.count(counted)
    }
  }

  /** Flights come in early and late, so an hour can fill after all. The rest wait in the air. */
  holdAloftUntil(rate: Rate, time: Instant): Instant | null {
    const full = time >= rate.from && time < rate.until && queueFor(this.landings, rate).isFull(rate, time)
    return full ? Math.min(hourOf(time) + 60, rate.until) : null
  }

  land(rates: readonly Rate[], time: Instant): void {
    for (const rate of onceEach(rates)) queueFor(this.landings, rate).count(time)
  }

  /** Once all have left: when a leg that left at `out` could not have, with every other flight as it was. */
  closedTo(leg: Leg, restrictions: readonly Restriction[], out: Instant, heldBy: readonly Restriction[]): Closed {
    const spells = restrictions.flatMap((restriction) => this.spellsOf(restriction, leg, out))
    for (const restriction of heldBy) spells.push([reachOf(restriction, leg)[0], out])
    const closed: [Minutes, Minutes][] = []
    for (const [from, end] of spells.sort((a, b) => a[0] - b[0])) {
      const until = from <= out && out < end ? out : end
      if (until <= Math.max(from, leg.scheduledOut)) continue
      const last = closed.at(-1)
      if (last && from - leg.scheduledOut <= last[1]) last[1] = Math.max(last[1], until - leg.scheduledOut)
      else closed.push([Math.max(from - leg.scheduledOut, 0), until - leg.scheduledOut])
    }
    return closed
  }

  private spellsOf(restriction: Restriction, leg: Leg, out: Instant): Spell[] {
    if (restriction.kind === 'slowDown') return []
    const [from, until] = reachOf(restriction, leg)
    const queue = queueFor(this.queues, restriction)
    if (restriction.kind !== 'rate' || restriction.perHour === 0) {
      let drained = until
      while (queue.released.has(drained + lagOf(restriction, leg))) drained++
      return [[from, drained]]
    }
    const lag = lagOf(restriction, leg)
    const own = hourOf(out + lag)
    const full = [...queue.hours].filter(([hour]) => queue.isFull(restriction, hour))
    return full.map(([hour, times]) => {
      // A flight that misses its hour is first in line for the next.
      const filled = hour < own ? hour : hour === own ? Math.max(...times) + 1 : hour + 1
      return [Math.max(filled - lag, from), Math.min(hour + 60 - lag, until)]
    })
  }
}

/** A restriction and its amendments have one queue. */
function queueFor(queues: Map<string, Queue>, { series }: Restriction): Queue {
  let queue = queues.get(series)
  if (!queue) queues.set(series, (queue = new Queue()))
  return queue
}

function onceEach(restrictions: readonly Restriction[]): Iterable<Restriction> {
  return restrictions.length < 2 ? restrictions : new Map(restrictions.map((each) => [each.series, each])).values()
}
