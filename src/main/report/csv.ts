export type CsvCell = string | number | boolean | null | undefined

/** A spreadsheet runs text that begins like a formula; an apostrophe in front keeps it text. */
function formulaSafe(text: string): string {
  return /^[=+\-@'\t\r]/.test(text) ? `'${text}` : text
}

function field(cell: CsvCell): string {
  if (cell === null || cell === undefined) return ''
  if (typeof cell !== 'string') return String(cell)
  const text = formulaSafe(cell)
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** Comma-separated, a line a row. Numbers stay numbers and text stays text. */
export function toCsv(header: readonly string[], rows: Iterable<readonly CsvCell[]>): string {
  return [header, ...rows].map((row) => `${row.map(field).join(',')}\n`).join('')
}
