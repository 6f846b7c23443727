import { rotationKey } from '@main/operation/aircraft-changes'
import type { Outlook } from '@main/operation/outlook'
import { restrictionsOn } from '@main/operation/reported'
import { groupBy } from '@shared/group-by'
import type { KnownFlight } from '@shared/model/known'
import type { Report, ReportOf } from '@shared/model/report'
import type { Instant, Minutes } from '@shared/model/time'
import { groupsOf, shortfalls } from './engine/groups'
import { NONE, type TimedLeg } from './engine/problem'
import type { Found } from './engine/search'
import { ferryCostOf } from './ferry-rules'
import { hasLeft } from './lines'
import type { OperationProblem } from './operation-problem'
import { flies } from './supposing'

/** A part of a plan that shares no aircraft with the rest. */
export interface Cut {
  /** What each aircraft is to fly, from its last leg that has left. */
  rotations: Map<string, KnownFlight[]>
  cancelled: KnownFlight[]
  held: { flight: KnownFlight; out: Instant }[]
  ferries: ReportOf<'ferry'>[]
  /** The legs that get another aircraft or inbound, or are cancelled or held. The first change is to one of them. */
  changed: KnownFlight[]
}

/** A shorter wait under a rate is the queue's own doing. */
const LEAST_HOLD: Minutes = 10

/** A step that does nothing but ferry is known by the legs that its ferries follow, or else by their aircraft's first. */
export function legsBefore({ byId, flights }: Outlook, ferries: Cut['ferries']): KnownFlight[] {
  return ferries.flatMap(
    ({ after = '', tail }) => byId.get(after) ?? flights.find(({ aircraft }) => aircraft === tail) ?? []
  )
}

/** A ferry is to be in this long before it is needed. It leaves no sooner, so that the decision can wait. */
const IN_HAND: Minutes = 30

function ferriesIn(
  outlook: Outlook,
  { problem, flights, lines, stations }: OperationProblem,
  own: TimedLeg[]
): Cut['ferries'] {
  return own.flatMap(({ leg, aircraft, out: soonest }, at) => {
    if (leg.index !== NONE) return []
    const { block } = leg
    const [origin, destination, cost] = [stations[leg.from], stations[leg.to], ferryCostOf(outlook, block)]
    const after = at > 0 && { after: flights[own[at - 1].leg.index].id }
    const next = own.at(at + 1)
    const latest = next ? next.out - flights[next.leg.index].minimumTurn - IN_HAND - block : soonest
    const visits = problem.aircraft[aircraft].maintenance.map(({ from }) => from - block)
    const closes = [...problem.rules.closed(aircraft, leg).map(([from]) => from - 1), ...visits]
    const out = Math.max(Math.min(latest, ...closes.filter((time) => time >= soonest)), soonest)
    return { kind: 'ferry', tail: lines[aircraft].name, ...after, origin, destination, out, block, cost }
  })
}

export function cutsOf(outlook: Outlook, posed: OperationProblem, found: Found): Cut[] {
  const { problem, flights, lines, troubled } = posed
  const leavesShort = shortfalls(problem, found.first, found.plan)
  const was = new Map(found.first.rotations.flat().map(({ leg, out }) => [leg.index, out]))
  return groupsOf(found.plan).flatMap((group) => {
    if (leavesShort(group)) return []
    const cut: Cut = { rotations: new Map(), cancelled: [], held: [], ferries: [], changed: [] }
    for (const aircraft of group) {
      const [all, { name, legs }] = [found.plan.rotations[aircraft], lines[aircraft]]
      cut.ferries.push(...ferriesIn(outlook, posed, all))
      const own = all.filter(({ leg }) => leg.index !== NONE)
      const flown = own.map(({ leg }) => flights[leg.index])
      cut.rotations.set(name, flown)
      const asItIs = legs.filter(flies)
      own.forEach(({ leg, out }, at) => {
        const flight = flown[at]
        if (hasLeft(flight)) return
        const inbound = leg.line === aircraft ? asItIs : lines[leg.line].legs.filter(flies)
        const moved = !flies(flight) || inbound[inbound.indexOf(flight) - 1] !== flown[at - 1]
        if (moved || (at === 0 && leg.line !== aircraft)) return void cut.changed.push(flight)
        if (leg.bound === 'kept' || !restrictionsOn(outlook.reported, flight).some(({ kind }) => kind === 'rate'))
          return
        const ready = problem.rules.readyFor(aircraft, own[at - 1], leg)
        if (out >= Math.max(ready, flight.estimatedOut, was.get(leg.index) ?? out) + LEAST_HOLD)
          cut.held.push({ flight, out })
      })
    }
    const flown = new Set([...cut.rotations.values()].flat())
    const lost = group.flatMap((aircraft) => lines[aircraft].legs).filter((flight) => !flown.has(flight))
    cut.changed.push(...lost.filter(flies), ...cut.held.map(({ flight }) => flight))
    cut.cancelled = lost
    cut.ferries.sort((a, b) => a.out - b.out)
    if (cut.changed.length === 0) cut.changed = legsBefore(outlook, cut.ferries)
    const called = cut.held.length > 0 || group.some((aircraft) => troubled[aircraft])
    return cut.changed.length > 0 && called ? cut : []
  })
}

/**
 * The exchanges that give each aircraft its rotation: each joins a leg to the one that it is to follow. Null where
 * the legs of one aircraft would have to change order.
 */
function exchangesFor(outlook: Outlook, cut: Cut): ReportOf<'aircraftChange'>[] | null {
  const { costs, planning } = outlook.operation.settings
  const all = groupBy(
    outlook.flights.filter((flight) => cut.rotations.has(rotationKey(flight))),
    rotationKey
  )
  const rotations = new Map([...cut.rotations.keys()].map((name) => [name, all.get(name) ?? []]))
  const holderOf = (flight: KnownFlight): [string, KnownFlight[]] | undefined =>
    [...rotations].find(([, legs]) => legs.includes(flight))
  const flown = new Set([...cut.rotations.values()].flat())
  const links = [...cut.rotations]
    .flatMap(([name, legs]) => legs.map((flight, at) => ({ name, flight, inbound: at > 0 ? legs[at - 1] : undefined })))
    .filter(({ flight }) => !hasLeft(flight))
    .sort((a, b) => a.flight.scheduledOut - b.flight.scheduledOut)

  const exchanges: ReportOf<'aircraftChange'>[] = []
  for (let open = links, before = Infinity; open.length > 0;) {
    if (open.length === before) return null
    before = open.length
    open = open.filter(({ name, flight, inbound }) => {
      const [tail, own = []] = (inbound && holderOf(inbound)) ?? [name, rotations.get(name)]
      const [giver, other] = holderOf(flight) ?? [tail, own]
      const stop = inbound ? own.indexOf(inbound) + 1 : 0
      if (giver === tail) return own.slice(stop).find((leg) => flown.has(leg)) !== flight
      const [taken, given] = [other.splice(other.indexOf(flight)), own.splice(stop)]
      own.push(...taken)
      other.push(...given)
      const meetsAgain = rotationKey(flight) === tail || (given.length > 0 && rotationKey(given[0]) === giver)
      exchanges.push({
        kind: 'aircraftChange',
        flight: flight.id,
        tail,
        instead: given.at(0)?.id ?? null,
        ready: outlook.clock + planning.lead,
        cost: meetsAgain ? 0 : costs.swap
      })
      return false
    })
  }
  return exchanges
}

/** The cut in the operation's own terms, so that the one simulator plays it. */
export function reportsOf(outlook: Outlook, cut: Cut): Report[] | null {
  const exchanges = exchangesFor(outlook, cut)
  if (!exchanges) return null
  return [
    ...exchanges,
    ...cut.ferries,
    ...cut.cancelled.map(({ id }): Report => ({ kind: 'cancellation', flight: id })),
    ...cut.held.map(({ flight, out }): Report => ({ kind: 'estimate', flight: flight.id, out }))
  ]
}
