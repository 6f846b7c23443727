import { displacedIn } from '@main/operation/displaced'
import type { Outlook } from '@main/operation/outlook'
import { ferriesFlown } from '@main/operation/whereabouts'
import { flies } from '@main/recovery/supposing'
import type { RecoveryPlan } from '@shared/model/recovery'
import { toIso } from '@shared/model/time'
import { toCsv } from './csv'

/** Not `flights.csv`, which may be the very file that was read. */
export const RECOVERY_FILES = {
  flights: 'recovered-flights.csv',
  passengers: 'rebooked-passengers.csv',
  steps: 'recovery-steps.csv'
}

/** A row for each party that loses or misses a flight, with when its new flights leave and arrive. */
export function passengerTable(outlook: Outlook): string {
  const rows = displacedIn(outlook).map((party) => {
    const legs = party.rebooked?.flatMap((id) => outlook.byId.get(id) ?? []) ?? []
    return [
      party.passengers,
      party.itinerary.join(' '),
      party.lost,
      party.cause,
      party.station,
      party.destination,
      party.rebooked?.join(' '),
      party.rebooked ? 'rebooked' : 'stranded',
      party.wait,
      ...[legs.at(0)?.estimatedOut, legs.at(-1)?.estimatedIn].map((time) => (time === undefined ? null : toIso(time)))
    ]
  })
  const booked = ['passengers', 'booked', 'lost', 'cause', 'station', 'destination']
  return toCsv([...booked, 'rebooked', 'status', 'wait_minutes', 'new_out', 'new_in'], rows)
}

/** By name. `after` is the outlook once the plan's steps are taken. */
export function recoveryFiles(before: Outlook, after: Outlook, { steps }: RecoveryPlan): Record<string, string> {
  const flights = after.flights.map((flight) => {
    const { id, origin, destination, phase, aircraft, scheduledOut, scheduledIn, estimatedOut, estimatedIn } = flight
    const times = flies(flight) ? [toIso(estimatedOut), toIso(estimatedIn)] : [null, null]
    const tails = [before.byId.get(id)?.aircraft, flies(flight) ? aircraft : null]
    return [id, origin, destination, phase, ...tails, toIso(scheduledOut), toIso(scheduledIn), ...times]
  })
  const ferries = ferriesFlown(after).map(({ tail, origin, destination, out, block }) => {
    const name = `FERRY/${tail}/${origin}`
    return [name, origin, destination, 'ferry', null, tail, null, null, toIso(out), toIso(out + block)]
  })
  return {
    [RECOVERY_FILES.flights]: toCsv(
      ['flight', 'origin', 'destination', 'status', 'was_on', 'tail', 'scheduled_out', 'scheduled_in', 'out', 'in'],
      [...flights, ...ferries]
    ),
    [RECOVERY_FILES.passengers]: passengerTable(after),
    [RECOVERY_FILES.steps]: toCsv(
      ['decide_by', 'kind', 'flights', 'saving', 'chance', 'not_checked', 'reason'],
      steps.map((step) => [
        toIso(step.decideBy),
        step.kind,
        step.flights.join(' '),
        step.saving,
        step.chance,
        step.unchecked.join('; '),
        step.reason
      ])
    )
  }
}
