import { expectedOf, type Outlook } from '@main/operation/outlook'
import { ferriedAfter, ferriesFlown, placeAfter } from '@main/operation/whereabouts'
import { horizonEnd } from '@main/planner/planning-window'
import type { Maintenance } from '@shared/model/aircraft'
import type { KnownFlight } from '@shared/model/known'
import { MINUTES_PER_DAY, type Instant, type Minutes } from '@shared/model/time'
import { mean } from '@shared/statistics'
import { NONE, type EndTarget, type RoutingLeg, type RoutingProblem, type Visit } from './engine/problem'
import { Numbering } from './engine/numbering'
import { withFerries } from './ferry-rules'
import { hasLeft, type Line } from './lines'
import { travellingOn } from './operation-parties'
import { rulesOf, type Brief } from './operation-rules'
import type { Prospects } from './prospects'
import { flies } from './supposing'
import { missedVisits, visitsAhead, wasPlanned } from './visits'

export interface OperationProblem {
  problem: RoutingProblem
  /** By the problem's numbers. */
  flights: KnownFlight[]
  lines: Line[]
  stations: string[]
  troubled: boolean[]
}

/** An aircraft that is less late than this is on time, and no reason to change the routing. */
const LATE: Minutes = 10
/** Ending a family's aircraft at the wrong station spends tomorrow, so nothing that today saves is worth it. */
const OUT_OF_PLACE = 1e7
/** A step is accepted whole, so it must be one that a controller can check. */
const MOST_AIRCRAFT = 6
/** Dearer than any change that would mend it, but no reason to end elsewhere. */
const MISSED_VISIT = 1e6

/** The rest of the operation as a routing problem, on the times that the forecast expects of what is under way. */
class Builder {
  readonly flights: KnownFlight[]
  readonly legs: RoutingLeg[] = []
  readonly troubled: boolean[]
  readonly stations = new Numbering()
  private readonly families = new Numbering()
  private readonly soonest: Instant
  /** By aircraft: the maintenance that it has been put off its way to. */
  private readonly missed: Maintenance[][]

  constructor(
    private readonly outlook: Outlook,
    private readonly lines: Line[],
    private readonly prospects: Prospects,
    private readonly brief: Brief
  ) {
    this.soonest = outlook.clock + outlook.operation.settings.planning.lead
    this.flights = lines.flatMap(({ legs }) => legs)
    this.missed = lines.map((line) =>
      brief.frozen.has(line.name) ? [] : missedVisits(outlook, line).filter((visit) => wasPlanned(outlook, line, visit))
    )
    this.troubled = this.missed.map((visits) => visits.length > 0)
    lines.forEach((line, index) => this.addLine(line, index))
  }

  problem(): RoutingProblem {
    const { outlook, lines, troubled, flights, legs, brief, prospects, soonest } = this
    const { parties, passengers, booked, seats } = travellingOn(outlook, flights, legs)
    const aircraft = lines.map((line, index) => {
      const family = this.families.of(line.family === null ? `alone ${line.name}` : `of ${line.family}`)
      const start = this.stations.of(line.station)
      return { family, start, legs: [] as number[], maintenance: this.visitsOf(index), groups: [family] }
    })
    for (const { index, line } of legs) if (flies(flights[index])) aircraft[line].legs.push(index)
    const targets = this.targets(aircraft.map(({ family }) => family))
    const [stations, until] = [this.stations.names(), lines.map((_, line) => this.untilFor(line))]
    const turns = flights.map((flight) => this.turnOf(flight))
    const facts = { stations, lines, troubled, until, flights, legs, turns, booked, seats, prospects, soonest }
    const rules = rulesOf(outlook, brief, facts)
    const focus = legs.filter(({ line, scheduledOut }) => troubled[line] && scheduledOut < until[line])
    const mayFerry = (name: string): boolean => !brief.frozen.has(name) && brief.mayFerry(name)
    return {
      stations: stations.length,
      period: [soonest, legs.reduce((last, { latestOut }) => Math.max(last, latestOut), soonest)],
      legs,
      aircraft,
      parties,
      passengers,
      targets,
      rules: this.isShort() ? withFerries(rules, outlook, lines, stations, mayFerry) : rules,
      focus: focus.map(({ index }) => index),
      mostLinked: MOST_AIRCRAFT,
      sunkCost: 0
    }
  }

  /** An uncovered leg may need a ferry hours ahead. Maintenance may be kept by a late swap, and need no cancellation. */
  private untilFor(line: number): Instant {
    if (this.missed[line].length > 0) return Infinity
    return this.lines[line].legs.every(flies) ? this.brief.until : Math.max(this.brief.until, horizonEnd(this.outlook))
  }

  /** Whether an aircraft is out of service or out of place. No lesser trouble is worth a ferry. */
  private isShort(): boolean {
    const { clock, reported } = this.outlook
    return this.lines.some(
      ({ name, legs }, line) =>
        this.troubled[line] &&
        (this.missed[line].length > 0 ||
          !legs.every(flies) ||
          reported.restrictions.get(name)?.some(({ kind, until }) => kind === 'outage' && until > clock))
    )
  }

  private addLine(line: Line, index: number): void {
    const until = this.untilFor(index)
    let before: RoutingLeg | undefined
    for (const flight of line.legs) {
      const inbound = before && this.flights[before.index]
      const unseen = flies(flight) && inbound !== undefined && flight.previous !== inbound.id
      const leg = this.legOf(line, index, flight, inbound)
      if (unseen) leg.unseenAfter = before?.index
      this.takeInFerries(flight, leg)
      this.legs.push(leg)
      const ready = before?.bound === 'fixed' && !unseen ? before.earliestOut + before.block + this.turnOf(flight) : 0
      const late = Math.max(flight.estimatedOut, leg.earliestOut, ready) - flight.scheduledOut >= LATE
      if (!hasLeft(flight) && flight.scheduledOut < until && (late || !flies(flight)))
        this.troubled[index] = !this.brief.frozen.has(line.name)
      if (flies(flight)) before = leg
    }
  }

  private legOf(line: Line, index: number, flight: KnownFlight, inbound: KnownFlight | undefined): RoutingLeg {
    const { outlook, brief, prospects } = this
    const { scheduledOut, scheduledIn, estimatedOut, estimatedIn } = flight
    const { floor, ground, air, closed } = expectedOf(outlook, flight)
    const leg: RoutingLeg = {
      index: this.legs.length,
      from: this.stations.of(flight.origin),
      to: this.stations.of(flight.divertedTo ?? flight.destination),
      scheduledOut,
      earliestOut: scheduledOut + Math.max(floor, flight.previous === null ? ground : 0, 0),
      latestOut: Math.max(scheduledOut, estimatedOut) + 3 * MINUTES_PER_DAY,
      block: Math.max(scheduledIn - scheduledOut + air, 1),
      line: index,
      bound: flies(flight) && (flight.carried || !brief.mayCancel(flight.id)) ? 'flown' : null,
      cancelCost: outlook.operation.settings.costs.cancellation
    }
    if (hasLeft(flight)) {
      const matters = flight.phase === 'departed' && estimatedIn < brief.until
      const arrival = matters ? scheduledIn + Math.round(mean(prospects.of(flight).arrival)) : estimatedIn
      return { ...leg, bound: 'fixed', earliestOut: estimatedOut, block: Math.max(arrival - estimatedOut, 1) }
    }
    if (!flies(flight)) return leg
    if (estimatedOut < this.soonest || brief.frozen.has(line.name)) leg.bound = 'kept'
    if (closed) leg.queuedUntil = estimatedOut
    // A flight that is overdue with its aircraft at the gate has a cause of its own, which is likely to last.
    if (estimatedOut <= outlook.clock && (inbound?.phase ?? 'arrived') === 'arrived')
      leg.earliestOut = scheduledOut + Math.round(mean(prospects.of(flight).departure))
    return leg
  }

  /** To the engine, a leg and the ferries that have been ordered after it are one. */
  private takeInFerries(flight: KnownFlight, leg: RoutingLeg): void {
    const ferried = ferriedAfter(this.outlook, flight)
    if (!ferried) return
    leg.to = this.stations.of(ferried.station)
    leg.block = Math.max(leg.block + ferried.minutes, leg.bound === 'fixed' ? ferried.soonest - leg.earliestOut : 0)
    if (leg.bound !== 'fixed') leg.bound = 'kept'
  }

  /** Behind the inbound that it has now. */
  private turnOf(flight: KnownFlight): Minutes {
    const { inbound, ground } = expectedOf(this.outlook, flight)
    const known = inbound && this.outlook.byId.get(inbound.leg.id)
    if (!known) return ground + flight.minimumTurn
    return (
      ground +
      flight.scheduledOut -
      known.scheduledIn -
      flight.buffer -
      (ferriedAfter(this.outlook, known)?.minutes ?? 0)
    )
  }

  /** A visit that the schedule itself misses is for the controller, and binds no step. */
  private visitsOf(index: number): Visit[] {
    const line = this.lines[index]
    const missed = missedVisits(this.outlook, line)
    const ferried = line.aircraft?.maintenance.length
      ? ferriesFlown(this.outlook).filter(({ tail }) => tail === line.name)
      : []
    return visitsAhead(this.outlook, line).flatMap((visit) => {
      const { airport, from, until } = visit
      if (missed.includes(visit) && !this.missed[index].includes(visit)) return []
      // To the engine, an aircraft that is to be ferried after its visit has gone already.
      if (ferried.some(({ out }) => out >= until)) return []
      const station = airport === null ? NONE : this.stations.of(airport)
      return {
        station,
        from,
        until,
        minutesLeft: Infinity,
        missCost: missed.includes(visit) ? MISSED_VISIT : undefined
      }
    })
  }

  /** Each station is to end with as many of each family as it would have both as planned and as things stand. */
  private targets(families: number[]): EndTarget[] {
    const counts = new Map<string, EndTarget & { planned: number }>()
    const at = (code: string, group: number): EndTarget & { planned: number } => {
      const key = `${group} ${code}`
      const target = counts.get(key) ?? {
        station: this.stations.of(code),
        group,
        count: 0,
        planned: 0,
        cost: OUT_OF_PLACE
      }
      counts.set(key, target)
      return target
    }
    this.lines.forEach(({ legs, station, plannedEnd }, index) => {
      const last = legs.findLast(flies)
      at(last ? placeAfter(this.outlook, last) : station, families[index]).count++
      at(plannedEnd, families[index]).planned++
    })
    return [...counts.values()].map(({ planned, ...target }) => ({ ...target, count: Math.min(target.count, planned) }))
  }
}

/** Null where no aircraft is late or missing. */
export function problemOf(
  outlook: Outlook,
  lines: Line[],
  prospects: Prospects,
  brief: Brief
): OperationProblem | null {
  const builder = new Builder(outlook, lines, prospects, brief)
  const { flights, troubled } = builder
  return troubled.includes(true)
    ? { problem: builder.problem(), flights, lines, stations: builder.stations.names(), troubled }
    : null
}
