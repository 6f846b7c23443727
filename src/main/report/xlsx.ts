import writeExcelFile, { type Cell } from 'write-excel-file/node'

/** A Date is shown as its UTC date and clock. */
export type XlsxCell = string | number | boolean | Date | null | undefined

export interface Sheet {
  name: string
  header: readonly string[]
  rows: readonly (readonly XlsxCell[])[]
  /** By header, a number format such as `#,##0` or `0.0%`. */
  formats?: Record<string, string>
}

const DATE_FORMAT = 'yyyy-mm-dd hh:mm'
const ROWS_MEASURED = 200
const WIDEST_COLUMN = 80

/** Text is always typed as a string, so it is never a formula and 9E123 is never a number. */
function typedCell(value: XlsxCell, format: string | undefined): Cell {
  if (value === null || value === undefined) return null
  if (typeof value === 'string') return { type: String, value }
  if (typeof value === 'boolean') return { type: Boolean, value }
  if (typeof value === 'number') return Number.isFinite(value) ? { type: Number, value, format } : null
  return { type: Date, value, format: format ?? DATE_FORMAT }
}

function columnWidth({ header, rows }: Sheet, column: number): number {
  const lengths = rows.slice(0, ROWS_MEASURED).map(({ [column]: value }) => {
    if (value instanceof Date) return DATE_FORMAT.length
    return (typeof value === 'number' ? value.toLocaleString('en-US') : String(value ?? '')).length
  })
  return Math.min(Math.max(header[column].length, ...lengths) + 2, WIDEST_COLUMN)
}

/** A workbook with a bold, frozen header on each sheet. */
export function toXlsx(sheets: readonly Sheet[]): Promise<Buffer> {
  return writeExcelFile(
    sheets.map((sheet) => ({
      sheet: sheet.name.replace(/[[\]/\\:*?]/g, ' ').slice(0, 31),
      stickyRowsCount: 1,
      columns: sheet.header.map((_, column) => ({ width: columnWidth(sheet, column) })),
      data: [
        sheet.header.map((value): Cell => ({ type: String, value, fontWeight: 'bold' })),
        ...sheet.rows.map((row) => row.map((value, column) => typedCell(value, sheet.formats?.[sheet.header[column]])))
      ]
    }))
  ).toBuffer()
}
