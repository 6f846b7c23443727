import type { Day, Notice } from '@shared/model/day'
import type { ImportOptions } from '@shared/model/import-options'
import type { ImportFindings } from '@shared/model/import-preview'
import { assembleDays } from './flights/assemble-days'
import { FLIGHTS } from './flights/fields'
import { Legs } from './flights/legs'
import { readFlightTable } from './flights/read-table'
import { Reading } from './reading'
import { listFiles, sourceName, type Progress } from './source/files'
import { gridsOf } from './table/grids'
import { Table } from './table/table'

export interface ImportResult extends ImportFindings {
  /** By carrier, then date. */
  days: Day[]
  notices: Notice[]
}

export async function readDays(
  path: string,
  options: ImportOptions = {},
  onProgress: Progress = () => {}
): Promise<ImportResult> {
  const reading = new Reading(options)
  const files = await listFiles(path)
  await reading.airports.load()
  const legs = new Legs()
  for (const file of files)
    for (const grid of await gridsOf(file, reading))
      await readFlightTable(await Table.open(grid, FLIGHTS, reading), legs, onProgress)
  const { from = '0', to = '9' } = options.dates ?? {}
  const days = assembleDays(legs, { format: reading.format ?? 'table', name: sourceName(path) }, reading)
  return {
    days: days.filter(({ date }) => date >= from && date <= to),
    notices: reading.notices.list(),
    ...reading.findings()
  }
}
