import { groupBy } from '@shared/group-by'
import { token } from '../../shell/theme'

const COLOURS = [
  'background',
  'surface',
  'surface-raised',
  'border',
  'border-strong',
  'text',
  'text-muted',
  'accent',
  'accent-soft',
  'on-accent',
  'good',
  'good-soft',
  'warn',
  'warn-soft',
  'bad',
  'bad-soft'
] as const
export type Colour = (typeof COLOURS)[number]

const FONTS = { small: '10px', normal: '11px', bold: '600 11px', mark: '600 10px' } as const
type Font = keyof typeof FONTS

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

/** A canvas, drawn on in the present theme's tokens. */
export class Pen {
  private readonly colours = new Map(COLOURS.map((name) => [name, token(name)]))
  private readonly family = token('font')
  private readonly letters = new Map<string, number>()
  private readonly queued: { text: string; x: number; y: number; font: Font; colour: Colour; alpha: number }[] = []
  private font: Font | null = null

  constructor(readonly context: CanvasRenderingContext2D) {}

  /** Starts a frame of that size in CSS pixels. */
  begin(width: number, height: number): void {
    const { canvas } = this.context
    const [across, down] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)]
    if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down })
    this.context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0)
    this.context.textBaseline = 'middle'
    this.font = null
    this.fill('surface', 0, 0, width, height)
  }

  fill(colour: Colour, x: number, y: number, width: number, height: number): void {
    this.context.fillStyle = this.colour(colour)
    this.context.fillRect(x, y, width, height)
  }

  box({ x, y, width, height }: Box, radius: number, fill: Colour | null, edge: Colour, thickness = 1): void {
    const { context } = this
    context.beginPath()
    context.roundRect(x + thickness / 2, y + thickness / 2, width - thickness, height - thickness, radius)
    if (fill) {
      context.fillStyle = this.colour(fill)
      context.fill()
    }
    this.stroke(edge, thickness)
  }

  /** Strokes the path that has been begun. */
  stroke(colour: Colour, thickness = 1): void {
    this.context.strokeStyle = this.colour(colour)
    this.context.lineWidth = thickness
    this.context.stroke()
  }

  dashed(draw: () => void): void {
    this.context.setLineDash([4, 3])
    draw()
    this.context.setLineDash([])
  }

  faded(alpha: number, draw: () => void): void {
    const before = this.context.globalAlpha
    this.context.globalAlpha = before * alpha
    draw()
    this.context.globalAlpha = before
  }

  /** Shows at the next `flush`: changing the font is the dearest step in drawing, so text is set a font at a time. */
  text(text: string, x: number, y: number, font: Font, colour: Colour): void {
    this.queued.push({ text, x: Math.round(x), y, font, colour, alpha: this.context.globalAlpha })
  }

  flush(): void {
    for (const [font, texts] of groupBy(this.queued.splice(0), ({ font }) => font)) {
      this.use(font)
      for (const { text, x, y, colour, alpha } of texts) {
        this.context.globalAlpha = alpha
        this.context.fillStyle = this.colour(colour)
        this.context.fillText(text, x, y)
      }
    }
    this.context.globalAlpha = 1
  }

  /** Adds up letters that are measured once: quick, and the cache cannot grow with the day. */
  width(text: string, font: Font): number {
    let sum = 0
    for (const letter of text) {
      let width = this.letters.get(font + letter)
      if (width === undefined) {
        this.use(font)
        this.letters.set(font + letter, (width = this.context.measureText(letter).width))
      }
      sum += width
    }
    return sum
  }

  /** The text, cut with an ellipsis where it is wider. */
  fitted(text: string, font: Font, room: number): string {
    if (this.width(text, font) <= room) return text
    let kept = text.slice(0, 40)
    while (kept && this.width(`${kept}…`, font) > room) kept = kept.slice(0, -1)
    return `${kept}…`
  }

  private use(font: Font): void {
    if (font !== this.font) this.context.font = `${FONTS[font]} ${this.family}`
    this.font = font
  }

  private colour(name: Colour): string {
    return this.colours.get(name) ?? ''
  }
}
