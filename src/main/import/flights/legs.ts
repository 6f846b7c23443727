import type { Day } from '@shared/model/day'
import type { Flight } from '@shared/model/flight'
import type { IsoDate } from '@shared/model/time'
import type { Links } from './infer-rotations'

/** One import's flights, before they have ids. */
export class Legs {
  readonly flights: Flight[] = []
  /** For each flight, the row that it came from. */
  readonly rows: number[] = []
  /** By `dayKey`, what the source says of its own rotations. */
  readonly rotations = new Map<string, Day['rotations']>()
  /** Onward flights that a source without tails gives. */
  readonly links: Links = new Map()

  add(flight: Flight, row: number): void {
    this.flights.push(flight)
    this.rows.push(row)
  }
}

export function dayKey({ carrier, date }: { carrier: string; date: IsoDate }): string {
  return `${carrier}/${date}`
}
