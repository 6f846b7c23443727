import { groupBy } from '@shared/group-by'
import type { KnownFlight, ListedLeg } from '@shared/model/known'
import { ferriesOf, ferryLeg, type RecoveryStep } from '@shared/model/recovery'
import type { Instant, Minutes } from '@shared/model/time'
import { packLanes } from '../lanes'

/** Enough of what comes before the first change to show the late inbound. */
const RUN_UP: Minutes = 100
const SLIVER: Minutes = 25
const LONGEST: Minutes = 16 * 60

export interface Block {
  flight: ListedLeg
  out: Instant
  in: Instant
  /** The place among the step's aircraft of the one that had it before. */
  owner: number
  changed: boolean
  flies: boolean
}

interface Lane {
  label: string
  blocks: Block[]
}

export interface RotationChange {
  from: Instant
  until: Instant
  before: Lane[]
  after: Lane[]
}

type Side = 'before' | 'after'

/** The step's aircraft without it and with it. It reads the same before the step is taken and after. */
export function rotationChange(step: RecoveryStep, flights: readonly KnownFlight[]): RotationChange {
  const moved = new Map(step.legs.map((leg) => [leg.flight, leg]))
  const placed = (side: Side): (Block & { aircraft: string | null })[] =>
    flights.flatMap((flight) => {
      const leg = moved.get(flight.id)
      const own = flight.aircraft ?? flight.id
      const lost = flight.phase === 'cancelled' || flight.phase === 'uncovered'
      if (!leg && !(step.aircraft.includes(own) && (!lost || step.flights.includes(flight.id)))) return []
      const place = leg?.[side] ?? { aircraft: own, out: lost ? null : flight.estimatedOut }
      const out = place.out ?? flight.scheduledOut
      const length = lost ? flight.scheduledIn - flight.scheduledOut : flight.estimatedIn - flight.estimatedOut
      const owner = step.aircraft.indexOf(leg?.before.aircraft ?? own)
      const flies = place.out !== null
      const aircraft = flies ? (place.aircraft ?? own) : null
      return { flight, aircraft, out, in: out + length, owner, flies, changed: leg !== undefined || lost }
    })
  const ferries = ferriesOf(step).map((ferry) => {
    const { tail: aircraft, out, block } = ferry
    return { flight: ferryLeg(ferry), aircraft, out, in: out + block, owner: -1, flies: true, changed: true }
  })
  const [before, after] = [placed('before'), [...placed('after'), ...ferries]]
  const changed = [...before, ...after].filter((block) => block.changed)
  const from = Math.min(...changed.map(({ out }) => out)) - RUN_UP
  const until = Math.min(Math.max(...changed.map((block) => block.in)) + SLIVER, from + LONGEST)

  const lanesOf = (blocks: typeof before, grounded: string): Lane[] => {
    const shown = blocks.filter((block) => block.in > from + SLIVER && block.out < until - SLIVER)
    const byAircraft = groupBy(shown, ({ aircraft }) => aircraft)
    const lost = packLanes(byAircraft.get(null) ?? [], (block) => [block.out, block.in])
    return [
      ...step.aircraft.map((label) => ({ label, blocks: byAircraft.get(label) ?? [] })),
      ...lost.map((lane) => ({ label: grounded, blocks: lane }))
    ]
  }
  return { from, until, before: lanesOf(before, 'No aircraft'), after: lanesOf(after, 'Cancelled') }
}
