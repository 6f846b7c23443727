import type { Board, Picture } from '@shared/views/desk'
import { commitmentsOf } from '@main/operation/bookings'
import { displacedIn } from '@main/operation/displaced'
import { priorityOf, windowAirports } from '@main/operation/flight-terms'
import type { Operation } from '@main/operation/operation'
import type { Outlook } from '@main/operation/outlook'
import { ferriesFlown } from '@main/operation/whereabouts'

export function boardOf({ carrier, date, airports, stations, actions, limits, flights, later }: Operation): Board {
  return {
    carrier,
    date,
    nextDate: later.length > 0 || flights.some((flight) => flight.date > date),
    airports,
    stations,
    actions,
    limits: Object.fromEntries(limits)
  }
}

export function pictureOf(outlook: Outlook): Picture {
  const { operation, reported, clock, flights, reports } = outlook
  const stations = Object.entries(windowAirports(operation, reported, clock))
  const priorities = flights.map((flight) => [flight.id, priorityOf(operation, reported, flight)] as const)
  return {
    clock,
    flights,
    reports,
    ferries: ferriesFlown(outlook),
    displaced: displacedIn(outlook).filter(({ cause }) => cause !== 'missed'),
    bookings: [...commitmentsOf(outlook).bookings.values()],
    teams: Object.fromEntries(stations.map(([code, { capacity }]) => [code, capacity])),
    priorities: Object.fromEntries(priorities.filter(([, { weight, neverHold }]) => weight !== 1 || neverHold))
  }
}
