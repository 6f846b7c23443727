import { rotationKey } from '@main/operation/aircraft-changes'
import type { Outlook } from '@main/operation/outlook'
import { restrictionsOn } from '@main/operation/reported'
import type { Report } from '@shared/model/report'
import { reportsOf, type Cut } from './cutting'
import { hasLeft } from './lines'
import { mayCarryDisplaced } from './pricing'
import { flies, supposing } from './supposing'

/** A cut, with all that it bears on as it would be without it and with it. */
interface Rehearsed {
  cut: Cut
  reports: Report[]
  before: Outlook
  after: Outlook
}

/** It frees or takes no seat and no place in a queue, so nothing changes but for its own aircraft. */
function standsApart(outlook: Outlook, { rotations, cancelled, ferries }: Cut): boolean {
  const legs = [...rotations.values()].flat()
  const queues = legs.flatMap((leg) => (leg.actualIn === null ? restrictionsOn(outlook.reported, leg) : []))
  return (
    cancelled.length + ferries.length === 0 &&
    legs.every((leg) => flies(leg) && (hasLeft(leg) || !mayCarryDisplaced(outlook, leg))) &&
    !queues.some(({ kind }) => kind === 'groundStop' || kind === 'rate')
  )
}

function ownPart(view: Outlook, { rotations }: Cut): Outlook {
  return { ...view, flights: view.flights.filter((flight) => rotations.has(rotationKey(flight))) }
}

/** Flies each cut by the operation's own rules. Those that stand apart share one pass through the operation. */
export function* rehearse(outlook: Outlook, cuts: readonly Cut[]): Generator<Rehearsed> {
  const written = cuts.flatMap((cut) => {
    const reports = reportsOf(outlook, cut)
    return reports ? { cut, reports, apart: standsApart(outlook, cut) } : []
  })
  const together = supposing(
    outlook,
    written.flatMap(({ reports, apart }) => (apart ? reports : []))
  )
  for (const { cut, reports, apart } of written)
    yield apart
      ? { cut, reports, before: ownPart(outlook, cut), after: ownPart(together, cut) }
      : { cut, reports, before: outlook, after: supposing(outlook, reports) }
}
