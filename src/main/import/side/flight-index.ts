import { groupBy } from '@shared/group-by'
import type { Day } from '@shared/model/day'
import type { Flight } from '@shared/model/flight'
import type { IsoDate } from '@shared/model/time'
import { parseDesignator } from '../flights/designator'

const ID = /^(.+?) ?\/ ?(\d{4}-\d\d-\d\d)(?: ?\/ ?([A-Z\d]+)(?:\/(\d+))?)?$/

/** Finds the flights that a side file names, by id or by number. */
export class FlightIndex {
  private readonly dayOfFlight = new Map<Flight, Day>()
  private readonly byNumber: Map<string, Flight[]>
  private readonly byNumberAndDate: Map<string, Flight[]>

  constructor(
    readonly days: readonly Day[],
    private readonly airportCode: (written: string) => string
  ) {
    for (const day of days) for (const flight of day.flights) this.dayOfFlight.set(flight, day)
    this.byNumber = groupBy(this.dayOfFlight.keys(), (flight) => flight.number)
    this.byNumberAndDate = groupBy(this.dayOfFlight.keys(), (flight) => `${flight.number}/${flight.date}`)
  }

  dayOf(flight: Flight): Day {
    return this.dayOfFlight.get(flight) as Day
  }

  /** Every flight that the text could mean. `dates` narrows a bare number. Null if the text names no flight at all. */
  find(text: string, dates: IsoDate[] | null): Flight[] | null {
    const [, name = text, date, origin, copy = '1'] = ID.exec(text.toUpperCase()) ?? []
    const designator = parseDesignator(name)
    if (!designator) return null
    const { carrier, number } = designator
    const found =
      (date ? [date] : dates)?.flatMap((each) => this.byNumberAndDate.get(`${number}/${each}`) ?? []) ??
      this.byNumber.get(number) ??
      []
    const ending = origin && `/${date}/${this.airportCode(origin)}${copy === '1' ? '' : `/${copy}`}`
    return found.filter((flight) => (carrier ?? flight.carrier) === flight.carrier && flight.id.endsWith(ending ?? ''))
  }
}
