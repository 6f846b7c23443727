import { flightName } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import { isUnfinished } from './lateness'

export type Test = (flight: KnownFlight) => boolean

/** Every word must begin the flight's name, its number or a station, or be part of its aircraft's name. */
export function searchFor(text: string): Test {
  const words = text.toUpperCase().split(/\s+/).filter(Boolean)
  const has = ({ carrier, number, origin, destination, aircraft }: KnownFlight, word: string): boolean =>
    [carrier + number, number, origin, destination].some((field) => field.toUpperCase().startsWith(word)) ||
    (aircraft?.toUpperCase().includes(word) ?? false)
  return (flight) => words.every((word) => has(flight, word))
}

/** The legs of `WN1207`, `wn 1207` or `1207`. */
export function flightsNamed(flights: readonly KnownFlight[], text: string): KnownFlight[] {
  const plain = (name: string): string => name.replace(/\s/g, '').toUpperCase()
  const wanted = plain(text)
  return flights.filter(({ id, number }) => plain(number) === wanted || plain(flightName(id)) === wanted)
}

/** A flight of exactly that name before a partial match, and one still to finish before one that is over. */
export function bestMatch(flights: readonly KnownFlight[], text: string): KnownFlight | undefined {
  if (!text.trim()) return undefined
  const exact = flightsNamed(flights, text)
  const found = exact.length > 0 ? exact : flights.filter(searchFor(text))
  return found.find(isUnfinished) ?? found.at(-1)
}
