import { placeOf } from '@main/operation/by-flight'
import { restOfRotation, type Outlook } from '@main/operation/outlook'
import { endsOf } from '@main/operation/transfer-ends'
import { canBeMissed } from '@main/operation/transfers'
import { isOperating, type KnownFlight } from '@shared/model/known'
import type { Instant } from '@shared/model/time'
import type { WindowConnection } from '@shared/model/window'

/** What a flight is to the window. Each includes the one before. */
const [OUT_OF_REACH, IN_REACH, CORE] = [0, 1, 2]

/**
 * The flights that are scheduled before `until` and are not yet in, or only the rest of the rotations `around` some.
 * With them come their connections, the flights at the other ends, and the legs that any of these wait for.
 */
export function membersOf(
  outlook: Outlook,
  until: Instant,
  around?: readonly KnownFlight[]
): { flights: KnownFlight[]; connections: WindowConnection[] } {
  const { flights, operation } = outlook
  const { places } = outlook.byId
  const members = new Uint8Array(flights.length)
  const include = (place: number): void => {
    const flight = flights[place]
    if (members[place] || !isOperating(flight)) return
    members[place] = 1
    if (flight.phase === 'scheduled' && flight.previous !== null) include(placeOf(places, flight.previous))
  }

  const roles = new Uint8Array(
    flights.map((flight) => (isOperating(flight) && flight.scheduledOut < until ? IN_REACH : OUT_OF_REACH))
  )
  const candidates = around?.flatMap((first) => restOfRotation(outlook, first).map(({ id }) => placeOf(places, id)))
  for (const place of candidates ?? flights.keys()) {
    if (roles[place] === OUT_OF_REACH || flights[place].phase === 'arrived') continue
    roles[place] = CORE
    include(place)
  }

  const { transfers } = operation
  const ends = endsOf(transfers, places)
  const connections: WindowConnection[] = []
  for (let index = 0; index < transfers.length; index++) {
    const from = ends.from[index]
    const to = ends.to[index]
    if (from < 0 || to < 0 || roles[from] + roles[to] < IN_REACH + CORE) continue
    if (flights[to].phase !== 'scheduled' || !canBeMissed(transfers[index], flights[to].previous)) continue
    include(from)
    include(to)
    connections.push(transfers[index].connection)
  }
  return { flights: flights.filter((_, place) => members[place]), connections }
}
