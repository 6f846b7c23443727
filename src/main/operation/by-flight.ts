import type { FlightId, ScheduledFlight } from '@shared/model/flight'

export type Places = ReadonlyMap<FlightId, number>

const known = new WeakMap<readonly ScheduledFlight[], Places>()

/** Where each flight is in the list. */
export function placesIn(flights: readonly ScheduledFlight[]): Places {
  let places = known.get(flights)
  if (!places) known.set(flights, (places = new Map(flights.map(({ id }, place) => [id, place]))))
  return places
}

export function placeOf(places: Places, flight: FlightId): number {
  const place = places.get(flight)
  if (place === undefined) throw new Error(`${flight} is outside the operation`)
  return place
}

/** A list with an entry for each flight, read like a map. Every look at a day makes several, and they share one index. */
export class ByFlight<Value> {
  constructor(
    readonly places: Places,
    private readonly list: Value[]
  ) {}

  static empty<Value>(places: Places): ByFlight<Value | undefined> {
    return new ByFlight(places, new Array<Value | undefined>(places.size).fill(undefined))
  }

  get(flight: FlightId | null): Value | undefined {
    const place = flight === null ? undefined : this.places.get(flight)
    return place === undefined ? undefined : this.list[place]
  }

  set(flight: FlightId, value: Value): void {
    this.list[placeOf(this.places, flight)] = value
  }

  has(flight: FlightId | null): boolean {
    return this.get(flight) !== undefined
  }

  values(): readonly Value[] {
    return this.list
  }
}
