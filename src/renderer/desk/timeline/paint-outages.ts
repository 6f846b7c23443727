import { clockSeenFrom } from '@shared/model/time'
import { LABEL_WIDTH, ROW_HEIGHT, xOf, type Viewport } from './geometry'
import { puckOf } from './paint-flight'
import type { Box, Pen } from './pen'
import type { Row } from './rows'
import type { Scene } from './scene'

const HATCH_GAP = 8
const LABEL_MARGIN = 6

function hatch(pen: Pen, { x, y, width, height }: Box): void {
  const { context } = pen
  context.save()
  context.beginPath()
  context.rect(x, y, width, height)
  context.clip()
  context.beginPath()
  for (let foot = x - height; foot < x + width; foot += HATCH_GAP) {
    context.moveTo(foot, y + height)
    context.lineTo(foot + height, y)
  }
  pen.faded(0.45, () => pen.stroke('bad'))
  context.restore()
}

/** A hatched band under the row's pucks, named in the first gap between them that has room. */
export function paintOutages(pen: Pen, scene: Scene, view: Viewport, row: Row, y: number): void {
  for (const { from, until } of (row.kind === 'aircraft' && scene.outages.get(row.label)) || []) {
    const left = Math.max(Math.round(xOf(view, from)), LABEL_WIDTH - 1)
    const right = Math.min(Math.round(xOf(view, until)), view.width + 1)
    if (right <= left) continue
    const band = { x: left, y: y + 1, width: right - left, height: ROW_HEIGHT - 3 }
    hatch(pen, band)
    pen.box(band, 0, null, 'bad')

    const pucks = row.flights.map((flight) => puckOf(view, flight, y))
    const starts = [left, ...pucks.map(({ x, width }) => x + width).filter((end) => end > left)]
    for (const text of [`Out of service until ${clockSeenFrom(scene.clock, until)}`, 'Out of service']) {
      const room = pen.width(text, 'mark') + 2 * LABEL_MARGIN
      const fits = (at: number): boolean =>
        at + room <= right && pucks.every(({ x, width }) => x + width <= at || x >= at + room)
      const start = starts.find(fits)
      if (start === undefined) continue
      pen.fill('surface', start + LABEL_MARGIN / 2, y + 8, room - LABEL_MARGIN, 13)
      pen.text(text, start + LABEL_MARGIN, y + 15, 'mark', 'bad')
      break
    }
  }
}
