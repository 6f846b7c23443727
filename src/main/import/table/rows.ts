import type { Progress } from '../source/files'

export interface Row {
  /** As an editor or a spreadsheet numbers it. */
  number: number
  cells: string[]
}

/** A CSV file or a worksheet, with every cell as text. */
export interface Grid {
  name: string
  /** The rows that hold anything, in batches. Each call starts again. */
  rows(onProgress?: Progress): AsyncIterable<Row[]>
}

export function holdsAnything(cells: string[]): boolean {
  return cells.some((cell) => cell.trim() !== '')
}
