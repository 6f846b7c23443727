import type { Command } from 'commander'
import type { Progress } from '@shared/api/tasks'
import { globalOptions } from './global-options'

export interface Column<Row> {
  title: string
  value: (row: Row) => string | number | null
  align?: 'right'
}

/** Text from a file must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')
}

export function formatTable<Row>(rows: readonly Row[], columns: Column<Row>[]): string {
  const lines = [
    columns.map((column) => column.title),
    ...rows.map((row) => columns.map((column) => String(column.value(row) ?? '–')))
  ]
  const widths = columns.map((_, index) => lines.reduce((width, cells) => Math.max(width, cells[index].length), 0))
  const pad = (cell: string, index: number): string =>
    columns[index].align === 'right' ? cell.padStart(widths[index]) : cell.padEnd(widths[index])
  return lines.map((cells) => cells.map(pad).join('  ').trimEnd()).join('\n')
}

/** The command's result: `document` under --json, otherwise the text for people. */
export function printResult(command: Command, document: unknown, forPeople: () => string): void {
  clearProgress()
  process.stdout.write(`${globalOptions(command).json ? JSON.stringify(document) : printable(forPeople())}\n`)
}

export function printNotice(message: string): void {
  clearProgress()
  process.stderr.write(`${printable(message)}\n`)
}

const CLEAR_LINE = '\r\x1b[K'
let progressShownAt = 0
let progressOnScreen = false

/** One line that is redrawn on a terminal, and a line every few seconds elsewhere. */
export function printProgress(label: string, { done, total, message }: Progress): void {
  const terminal = process.stderr.isTTY
  if (performance.now() - progressShownAt < (terminal ? 100 : 3000)) return
  progressShownAt = performance.now()
  const share = done !== undefined && total ? `${Math.floor((100 * done) / total)}%` : ''
  const line = printable([label, share, message].filter(Boolean).join('  '))
  process.stderr.write(terminal ? CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1) : `${line}\n`)
  progressOnScreen = terminal
}

export function clearProgress(): void {
  if (progressOnScreen) process.stderr.write(CLEAR_LINE)
  progressOnScreen = false
}
