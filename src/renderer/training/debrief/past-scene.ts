import type { Call } from '@shared/model/debrief'
import type { Board, Picture } from '@shared/views/desk'
import type { FlightId } from '@shared/model/flight'
import type { Minutes } from '@shared/model/time'
import { outagesOf } from '../../desk/timeline/outages'
import { inRank, rankRows, rowsOf } from '../../desk/timeline/rows'
import type { ActionMark, Scene } from '../../desk/timeline/scene'
import { actionCodes } from '../../desk/wording'

const EVERY_FLIGHT = (): boolean => true

interface Past {
  board: Board
  picture: Picture
  /** Those of the picture's step. Their aircraft come first. */
  calls: readonly Call[]
  selected: FlightId | null
  station: string
  planning: { lead: Minutes; horizon: Minutes }
}

/** What was ordered is marked as decided, and a better choice that was passed over as recommended. */
function marksOf({ board, picture, calls }: Past): Scene['marks'] {
  const codes = actionCodes(board.actions)
  const marks: Scene['marks'] = new Map()
  const mark = (flight: FlightId, action: string | null, state: ActionMark['state']): void => {
    const code = action === null ? undefined : codes.get(action)
    if (code !== undefined) marks.set(flight, { code, state })
  }
  for (const { flight, best } of calls) mark(flight, best, 'recommended')
  for (const { id, action, lapse } of picture.flights) mark(id, action, lapse ? 'lapsed' : 'decided')
  return marks
}

/** A step of an attempt, for the desk's timeline to draw. */
export function pastScene(past: Past): Scene {
  const { board, picture, calls, selected, station, planning } = past
  const { clock } = picture
  const places = new Map(calls.map(({ flight }, place) => [flight, place]))
  const all = rowsOf(picture.flights)
  const rows = inRank(
    all,
    rankRows(all, 'attention', (flight) => places.get(flight))
  )
  return {
    carrier: board.carrier,
    rows,
    places: new Map(rows.flatMap(({ flights }, row) => flights.map((flight) => [flight.id, { row, flight }]))),
    matches: EVERY_FLIGHT,
    clock,
    leadEnd: clock + planning.lead,
    horizonEnd: clock + planning.lead + planning.horizon,
    station,
    zone: board.airports[station].zone,
    marks: marksOf(past),
    limits: board.limits,
    outages: outagesOf(picture.reports),
    ferries: picture.ferries,
    atRisk: new Set(),
    priorities: picture.priorities,
    selected,
    connections: []
  }
}
