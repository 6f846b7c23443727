import { beyondLimit, LIMITS } from '../limits'
import type { Reading } from '../reading'
import type { SourceFile } from '../source/files'
import { checkLength, firstText, readLines } from '../source/lines'
import { holdsAnything, type Grid, type Row } from './rows'

// CSV libraries let one unclosed quote swallow the rest of a file. Here it costs at most its own row.

const DELIMITERS = [',', ';', '\t', '|']
/** A quote that stays open for longer is a stray. */
const LINES_IN_A_RECORD = 20

/** Where the field that opens at `quote` closes, or -1 if it does not close properly. */
function closingQuote(text: string, quote: number, delimiter: string): number {
  for (let at = text.indexOf('"', quote + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let next = at + 1
    while (text[next] === ' ') next++
    if (text[at + 1] === '"') at++
    else if (next === text.length || text[next] === delimiter) return at
    else break
  }
  return -1
}

/** Null when a quote stays open, unless `strays` says to keep such a quote as text. */
function splitRecord(text: string, delimiter: string, strays: 'keep' | 'fail'): string[] | null {
  if (!text.includes('"')) return text.split(delimiter, LIMITS.columns + 1)
  const cells: string[] = []
  for (let start = 0; start <= text.length && cells.length <= LIMITS.columns;) {
    let first = start
    while (text[first] === ' ') first++
    const close = text[first] === '"' ? closingQuote(text, first, delimiter) : null
    if (close === -1 && strays === 'fail') return null
    const quoted = close !== null && close >= 0
    const next = text.indexOf(delimiter, quoted ? close : start)
    const end = next < 0 ? text.length : next
    const cell = quoted ? text.slice(first + 1, close) : text.slice(start, end)
    cells.push(quoted && cell.includes('"') ? cell.replaceAll('""', '"') : cell)
    start = end + 1
  }
  return cells
}

/** The record that begins at `lines[start]`, and how many lines it takes. */
function takeRecord(lines: string[], start: number, delimiter: string): { cells: string[]; taken: number } {
  let text = lines[start]
  const whole = splitRecord(text, delimiter, 'fail')
  if (whole) return { cells: whole, taken: 1 }
  for (let taken = 2; taken <= LINES_IN_A_RECORD && start + taken <= lines.length; taken++) {
    const line = lines[start + taken - 1]
    text += `\n${line}`
    if (text.length > LIMITS.lineLength) break
    const cells = line.includes('"') && splitRecord(text, delimiter, 'fail')
    if (cells) return { cells, taken }
  }
  return { cells: splitRecord(lines[start], delimiter, 'keep') ?? [], taken: 1 }
}

/** The one that splits the most lines into the most cells, the same number each. */
function detectDelimiter(text: string): string {
  const lines = text.split(/[\r\n]+/, 60)
  const scores = DELIMITERS.map((delimiter) => {
    const byWidth = new Map<number, number>()
    for (const line of lines) {
      const splits = (splitRecord(line, delimiter, 'keep')?.length ?? 1) - 1
      byWidth.set(splits, (byWidth.get(splits) ?? 0) + Math.min(splits, 30))
    }
    return Math.max(...byWidth.values())
  })
  return DELIMITERS[scores.indexOf(Math.max(...scores))]
}

async function* toRows(name: string, batches: AsyncIterable<string[]>, delimiter: string): AsyncGenerator<Row[]> {
  let lines: string[] = []
  let firstNumber = 1
  const take = (spare: number): Row[] => {
    const rows: Row[] = []
    let at = 0
    while (at < lines.length - spare) {
      const { cells, taken } = takeRecord(lines, at, delimiter)
      const number = firstNumber + at
      if (cells.length > LIMITS.columns) throw beyondLimit(`${name}, row ${number}`, LIMITS.columns, 'columns')
      if (holdsAnything(cells)) rows.push({ number, cells })
      at += taken
    }
    lines = lines.slice(at)
    firstNumber += at
    return rows
  }
  for await (const batch of batches) {
    lines = lines.concat(batch)
    yield take(LINES_IN_A_RECORD)
  }
  yield take(0)
}

export async function csvGrid(file: SourceFile, { options: { encoding }, notices }: Reading): Promise<Grid> {
  await checkLength(file)
  const delimiter = detectDelimiter(await firstText(file, encoding))
  let noted = false
  const onLegacyText = (): void => {
    if (!noted)
      notices.add('Text that is not UTF-8 is read as Windows-1252 unless an encoding is given', { file: file.name })
    noted = true
  }
  return {
    name: file.name,
    rows: (onProgress) => toRows(file.name, readLines(file, { encoding, onLegacyText, onProgress }), delimiter)
  }
}
