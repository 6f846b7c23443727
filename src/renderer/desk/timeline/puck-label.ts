/** The widths of what a puck could say. `delay` is 0 where there is none to show. */
export interface LabelWidths {
  number: number
  delay: number
  origin: number
  destination: number
}

export const LABEL_GAP = 3

/** Those that matter most come first. */
const CHOICES: (keyof LabelWidths)[][] = [
  ['origin', 'number', 'delay', 'destination'],
  ['number', 'delay', 'destination'],
  ['number', 'delay'],
  ['delay'],
  ['number']
]

/** Where each part starts within a puck of that width. Parts that do not fit are left out, never clipped. */
export function placeLabels(room: number, widths: LabelWidths): Partial<LabelWidths> {
  const needed = (parts: (keyof LabelWidths)[]): number =>
    parts.reduce((sum, part) => sum + widths[part] + LABEL_GAP, LABEL_GAP)
  const parts = CHOICES.map((choice) => choice.filter((part) => widths[part] > 0)).find(
    (choice) => choice.length > 0 && needed(choice) <= room
  )
  const places: Partial<LabelWidths> = {}
  if (!parts) return places
  const spare = (room - needed(parts)) / 2
  let x = LABEL_GAP
  for (const part of parts) {
    places[part] = x + (part === 'origin' ? 0 : part === 'destination' ? 2 * spare : spare)
    x += widths[part] + LABEL_GAP
  }
  return places
}
