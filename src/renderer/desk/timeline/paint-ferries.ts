import { ferryLeg } from '@shared/model/recovery'
import { route } from '../wording'
import { LABEL_WIDTH, PUCK_HEIGHT, PUCK_TOP, xOf, type Viewport } from './geometry'
import type { Pen } from './pen'
import type { Row } from './rows'
import type { Scene } from './scene'

const MARGIN = 4

export function paintFerries(pen: Pen, scene: Scene, view: Viewport, row: Row, y: number): void {
  if (row.kind !== 'aircraft') return
  for (const ferry of scene.ferries?.filter(({ tail }) => tail === row.label).map(ferryLeg) ?? []) {
    const x = Math.max(Math.round(xOf(view, ferry.estimatedOut)), LABEL_WIDTH - 1)
    const width = Math.round(xOf(view, ferry.estimatedIn)) - x
    if (width <= 0) continue
    pen.dashed(() => pen.box({ x, y: y + PUCK_TOP, width, height: PUCK_HEIGHT }, 3, null, 'accent'))
    const label = [`Ferry ${route(ferry)}`, 'Ferry'].find((text) => pen.width(text, 'small') + 2 * MARGIN <= width)
    if (label) pen.text(label, x + MARGIN, y + PUCK_TOP + PUCK_HEIGHT / 2, 'small', 'accent')
  }
}
