import { inZone, MINUTES_PER_DAY, utcClock, type Instant } from '@shared/model/time'
import { AT_RISK } from '../lateness'
import {
  AXIS_HEIGHT,
  LABEL_WIDTH,
  PUCK_HEIGHT,
  ROW_HEIGHT,
  ticksOf,
  visibleRows,
  xOf,
  yOf,
  type Viewport
} from './geometry'
import { paintFerries } from './paint-ferries'
import { paintRow, puckOf } from './paint-flight'
import { paintOutages } from './paint-outages'
import type { Colour, Pen } from './pen'
import type { Scene } from './scene'

const [TAG_Y, UTC_Y, LOCAL_Y] = [9, 26, 39]

function paintGround(pen: Pen, scene: Scene, view: Viewport, ticks: Instant[]): void {
  const { width, height } = view
  const [lead, horizon] = [xOf(view, scene.leadEnd), xOf(view, scene.horizonEnd)]
  pen.fill('background', 0, 0, Math.max(lead, 0), height)
  pen.fill('background', horizon, 0, Math.max(width - horizon, 0), height)
  const selected = scene.selected === null ? undefined : scene.places.get(scene.selected)
  if (selected) pen.fill('accent-soft', 0, yOf(view, selected.row), width, ROW_HEIGHT)
  pen.faded(0.6, () => {
    for (const tick of ticks) pen.fill('border', Math.round(xOf(view, tick)), 0, 1, height)
    const [first, end] = visibleRows(view, scene.rows.length)
    for (let row = first; row < end; row++) pen.fill('border', 0, yOf(view, row + 1) - 1, width, 1)
  })
  pen.dashed(() => {
    pen.context.beginPath()
    for (const x of [lead, horizon]) {
      pen.context.moveTo(Math.round(x) + 0.5, 0)
      pen.context.lineTo(Math.round(x) + 0.5, height)
    }
    pen.stroke('text-muted')
  })
  pen.fill('accent', Math.round(xOf(view, scene.clock)) - 1, 0, 2, height)
}

function paintFlights(pen: Pen, scene: Scene, view: Viewport): void {
  const [first, end] = visibleRows(view, scene.rows.length)
  for (let row = first; row < end; row++) {
    paintOutages(pen, scene, view, scene.rows[row], yOf(view, row))
    paintFerries(pen, scene, view, scene.rows[row], yOf(view, row))
    paintRow(pen, scene, view, scene.rows[row].flights, yOf(view, row))
  }
}

/** From the inbound flight's arrival to the onward flight's departure, where both rows are in sight. */
function paintConnections(pen: Pen, scene: Scene, view: Viewport): void {
  const [first, end] = visibleRows(view, scene.rows.length)
  for (const { from, to, chance } of scene.connections.toReversed()) {
    const [inbound, onward] = [scene.places.get(from), scene.places.get(to)]
    if (!inbound || !onward || [inbound, onward].some(({ row }) => row < first || row >= end)) continue
    const [a, b] = [inbound, onward].map(({ flight, row }) => puckOf(view, flight, yOf(view, row) + PUCK_HEIGHT / 2))
    pen.context.beginPath()
    pen.context.moveTo(a.x + a.width, a.y)
    pen.context.bezierCurveTo(a.x + a.width + 30, a.y, b.x - 30, b.y, b.x, b.y)
    if (chance >= AT_RISK) pen.stroke('bad', 2)
    else pen.dashed(() => pen.stroke('accent'))
  }
}

function paintRowLabels(pen: Pen, scene: Scene, view: Viewport): void {
  pen.fill('surface', 0, 0, LABEL_WIDTH, view.height)
  const [first, end] = visibleRows(view, scene.rows.length)
  for (let row = first; row < end; row++) {
    const { label, kind, flights } = scene.rows[row]
    const y = yOf(view, row)
    if (flights.some(({ id }) => id === scene.selected)) pen.fill('accent-soft', 0, y, LABEL_WIDTH, ROW_HEIGHT)
    const type = kind === 'aircraft' ? flights[0].aircraftType : null
    const room = LABEL_WIDTH - 16
    pen.text(
      pen.fitted(label, 'normal', room),
      12,
      y + (type ? 9 : 14),
      'normal',
      kind === 'aircraft' ? 'text' : 'text-muted'
    )
    if (type) pen.text(pen.fitted(type, 'small', room), 12, y + 21, 'small', 'text-muted')
    pen.faded(0.6, () => pen.fill('border', 0, y + ROW_HEIGHT - 1, LABEL_WIDTH, 1))
  }
  pen.fill('border', LABEL_WIDTH - 1, 0, 1, view.height)
}

function paintTags(pen: Pen, scene: Scene, view: Viewport): void {
  const tag = (text: string, x: number, side: 'before' | 'after', fill: Colour, ink: Colour): number => {
    const width = Math.ceil(pen.width(text, 'mark')) + 10
    const left = Math.round(side === 'before' ? x - width + 1 : x)
    if (left < LABEL_WIDTH || left + width > view.width) return left
    pen.box({ x: left, y: TAG_Y - 7, width, height: 14 }, 2, fill, fill)
    pen.text(text, left + 5, TAG_Y + 0.5, 'mark', ink)
    return left + width
  }
  const [lead, horizon] = [xOf(view, scene.leadEnd), xOf(view, scene.horizonEnd)]
  tag('Now', xOf(view, scene.clock), 'before', 'accent', 'on-accent')
  const taken = tag('Lead time', lead, 'after', 'surface-raised', 'text-muted')
  if (horizon - 60 > taken) tag('Horizon', horizon, 'before', 'surface-raised', 'text-muted')
}

function paintAxis(pen: Pen, scene: Scene, view: Viewport, ticks: Instant[]): void {
  pen.fill('surface', 0, 0, view.width, AXIS_HEIGHT)
  for (const tick of ticks) {
    const utc = tick % MINUTES_PER_DAY === 0 ? inZone(tick, 'UTC').toFormat('d LLL') : utcClock(tick)
    const local = inZone(tick, scene.zone).toFormat('HH:mm')
    const [x, half] = [xOf(view, tick), pen.width(utc, 'normal') / 2]
    if (x - half < LABEL_WIDTH || x + half > view.width) continue
    pen.text(utc, x - half, UTC_Y, 'normal', 'text')
    pen.text(local, x - pen.width(local, 'small') / 2, LOCAL_Y, 'small', 'text-muted')
  }
  // A midnight's tick names the date that begins there. This is the date that the axis begins in.
  pen.text(`${inZone(view.start, 'UTC').toFormat('d LLL')} UTC`, 12, UTC_Y, 'normal', 'text')
  pen.text(pen.fitted(`${scene.station} time`, 'small', LABEL_WIDTH - 16), 12, LOCAL_Y, 'small', 'text-muted')
  pen.fill('border', 0, AXIS_HEIGHT - 1, view.width, 1)
  paintTags(pen, scene, view)
}

/** One frame, back to front. Only the rows in sight are touched. */
export function paint(pen: Pen, scene: Scene, view: Viewport): void {
  const ticks = ticksOf(view)
  pen.begin(view.width, view.height)
  paintGround(pen, scene, view, ticks)
  paintConnections(pen, scene, view)
  for (const layer of [paintFlights, paintRowLabels, paintAxis]) {
    layer(pen, scene, view, ticks)
    pen.flush()
  }
}
