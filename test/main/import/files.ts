import { mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { inspectFile } from '@main/import/inspect'
import type { ImportOptions } from '@shared/model/import-options'
import { toIso } from '@shared/model/time'
import { tempDir } from '../../support/temp'

export const TABLE = 'flight,tail,origin,destination,scheduled_out,scheduled_in'

export function example(...parts: string[]) {
  return resolve(import.meta.dirname, '../../../resources/examples', ...parts)
}

export function file(content: string | string[] | Uint8Array, name = 'flights.csv') {
  const path = join(tempDir(), name)
  writeFileSync(path, Array.isArray(content) ? `${content.join('\n')}\n` : content)
  return path
}

export function folder(files: Record<string, string | Uint8Array>) {
  const path = join(tempDir(), 'folder')
  mkdirSync(path)
  for (const [name, content] of Object.entries(files)) writeFileSync(join(path, name), content)
  return path
}

const short = (instant: number | null) => (instant === null ? null : toIso(instant).slice(5, 16))

/** A file's flights with their times as `MM-DDThh:mm` in UTC, and its notices as one text. */
export async function read(path: string, options: ImportOptions = {}) {
  const { days, previous, notices, format } = await inspectFile(path, options, () => {})
  const flights = days
    .flatMap((day) => day.flights)
    .map((flight) => ({
      ...flight,
      due: [short(flight.scheduledOut), short(flight.scheduledIn)],
      actual: [short(flight.actualOut), short(flight.actualIn)],
      previous: previous.get(flight.id)?.id ?? null
    }))
  return { format, days, flights, notices, said: notices.map(({ message }) => message).join('\n') }
}

/** An SSIM record, from its texts by starting column. */
export function record(parts: Record<number, string>) {
  const line = Array<string>(200).fill(' ')
  for (const [column, text] of Object.entries(parts)) line.splice(Number(column) - 1, text.length, ...text)
  return line.join('')
}
