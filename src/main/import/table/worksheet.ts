import { MINUTES_PER_DAY, toIso } from '@shared/model/time'
import { formatClock } from '../airports/local-time'
import { beyondLimit, LIMITS } from '../limits'
import type { Progress, SourceFile } from '../source/files'
import { holdsAnything, type Row } from './rows'
import { scanXml, type XmlVisitor } from './xml'

export type NumberStyle = 'number' | 'date' | 'time'

export interface CellLookup {
  strings: string[]
  styles: NumberStyle[]
  serialOf1970: number
}

/** Dates and clocks come out as ISO text, so that a sheet reads like a CSV file. */
function cellText(value: string, type: string | undefined, style: NumberStyle, lookup: CellLookup): string {
  if (type === 's') return lookup.strings[Number(value)] ?? ''
  const serial = Number(value)
  if ((type ?? 'n') !== 'n' || style === 'number' || !(serial >= 0 && serial < 110_000)) return value
  const minutes = Math.floor(Math.round(serial * 86_400) / 60)
  if (serial < 2) return formatClock(minutes > MINUTES_PER_DAY ? minutes - MINUTES_PER_DAY : minutes)
  const iso = toIso(minutes - lookup.serialOf1970 * MINUTES_PER_DAY)
  return style === 'date' && minutes % MINUTES_PER_DAY === 0 ? iso.slice(0, 10) : iso.slice(0, 16).replace('T', ' ')
}

/** `C7` gives 2. */
function columnIndex(reference: string): number {
  let index = 0
  for (let at = 0; at < reference.length && reference[at] >= 'A'; at++)
    index = index * 26 + (reference.charCodeAt(at) & 31)
  return index - 1
}

export async function* sheetRows(file: SourceFile, lookup: CellLookup, onProgress?: Progress): AsyncGenerator<Row[]> {
  const rows: Row[] = []
  let row: Row = { number: 0, cells: [] }
  let cell: Record<string, string | undefined> = {}
  let column = -1
  let value = ''
  let inValue = false
  let count = 0
  let width = 0
  let rowLength = 0

  const keepCell = (): void => {
    const text = cellText(value, cell.t, lookup.styles[Number(cell.s ?? 0)] ?? 'number', lookup)
    const where = (): string => `${file.name}, row ${row.number}`
    if (column >= LIMITS.columns) throw beyondLimit(where(), LIMITS.columns, 'columns')
    if ((rowLength += text.length) > LIMITS.lineLength)
      throw beyondLimit(where(), LIMITS.lineLength, 'characters a line')
    while (row.cells.length < column) row.cells.push('')
    row.cells[column] = text
  }
  const keepRow = (): void => {
    if (++count > LIMITS.rows) throw beyondLimit(file.name, LIMITS.rows, 'rows')
    if (!holdsAnything(row.cells)) return
    // A sheet leaves out empty cells; a short row would look cut off.
    width = Math.max(width, row.cells.length)
    while (row.cells.length < width) row.cells.push('')
    rows.push(row)
  }
  const visitor: XmlVisitor = {
    open(tag, attributes) {
      inValue = tag === 'v' || tag === 't'
      if (tag === 'c') {
        cell = attributes()
        column = cell.r ? columnIndex(cell.r) : column + 1
        value = ''
      } else if (tag === 'row') {
        row = { number: Number(attributes().r) || row.number + 1, cells: [] }
        column = -1
        rowLength = 0
      }
    },
    text(text) {
      if (inValue && value.length <= LIMITS.lineLength) value += text
    },
    close(tag) {
      inValue = false
      if (tag === 'c' && value !== '') keepCell()
      else if (tag === 'row') keepRow()
    }
  }
  const scan = scanXml(file, visitor, onProgress)
  try {
    while (!(await scan.next()).done) yield rows.splice(0)
  } finally {
    await scan.return(undefined)
  }
}
