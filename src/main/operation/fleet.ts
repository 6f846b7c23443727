import type { Aircraft } from '@shared/model/aircraft'
import { familyOf } from '@shared/model/aircraft-family'
import type { Day } from '@shared/model/day'
import type { ScheduledFlight } from '@shared/model/flight'
import type { Settings } from '@shared/model/settings'

const UNSET = {}

export function typeSettingsOf(flight: ScheduledFlight, settings: Settings): Settings['aircraftTypes'][string] {
  return (flight.aircraftType === null ? undefined : settings.aircraftTypes[flight.aircraftType]) ?? UNSET
}

/** Null where neither the flight nor its type says. */
export function seatsOf(flight: ScheduledFlight, settings: Settings): number | null {
  return flight.seats ?? typeSettingsOf(flight, settings).seats ?? null
}

export function passengersOnBoard(flight: ScheduledFlight, settings: Settings): number {
  const seats = seatsOf(flight, settings)
  const { onBoard, loadFactor } = settings.passengers
  return flight.passengers ?? (seats === null ? onBoard : Math.round(seats * loadFactor))
}

/** What the aircraft tables say and, of an aircraft that they leave out, what its flights do. */
export function fleetOf(flights: readonly ScheduledFlight[], days: readonly Day[]): Map<string, Aircraft> {
  const fleet = new Map<string, Aircraft>()
  for (const listed of days.flatMap((day) => day.aircraft ?? [])) {
    const maintenance = [...(fleet.get(listed.tail)?.maintenance ?? []), ...listed.maintenance]
    fleet.set(listed.tail, { ...listed, maintenance })
  }
  for (const { aircraft, aircraftType: type, seats } of flights)
    if (aircraft !== null && !fleet.has(aircraft))
      fleet.set(aircraft, { tail: aircraft, type, family: type && familyOf(type), seats, maintenance: [] })
  return fleet
}
