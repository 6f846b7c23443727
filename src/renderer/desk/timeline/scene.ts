import type { Advice, Explanation } from '@shared/model/advice'
import type { Board, Picture } from '@shared/views/desk'
import type { FlightId } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import type { Instant } from '@shared/model/time'
import type { Outages } from './outages'
import type { Row } from './rows'

export interface ActionMark {
  code: string
  state: 'recommended' | 'decided' | 'lapsed'
}

/** A flight that is being dragged, with the pointer's place and the other aircraft that it is over. */
export interface Carried {
  flight: KnownFlight
  x: number
  y: number
  onto: { row: number; tail: string } | null
}

/** All that the timeline draws. */
export interface Scene {
  /** Its flights are named by number alone. */
  carrier: string
  rows: Row[]
  places: Map<FlightId, { row: number; flight: KnownFlight }>
  /** Other flights are faded. */
  matches: (flight: KnownFlight) => boolean
  clock: Instant
  /** Flights that leave before this can no longer be acted on. */
  leadEnd: Instant
  horizonEnd: Instant
  station: string
  zone: string
  marks: Map<FlightId, ActionMark>
  limits: Board['limits']
  outages: Outages
  ferries: Picture['ferries']
  forecast?: Advice['forecast']
  atRisk: Set<FlightId>
  priorities: Picture['priorities']
  selected: FlightId | null
  connections: Explanation['connections']
}
