import { strToU8, zipSync } from 'fflate'
import { dayCsvFiles, dayWorkbook } from '@main/report/day-tables'
import { unpackDay, type DayData } from '@main/store/packed-day'

/** A day with more than one table comes as a zip of CSV files, which imports as it is. */
export async function exportJob(input: {
  day: DayData
  format: 'csv' | 'xlsx'
}): Promise<{ name: string; content: Uint8Array }> {
  const day = unpackDay(input.day)
  const stem = `${day.carrier}-${day.date}`
  if (input.format === 'xlsx') return { name: `${stem}.xlsx`, content: await dayWorkbook([day]) }
  const tables = dayCsvFiles([day]).map(({ name, text }) => [name, strToU8(text)] as const)
  return tables.length === 1
    ? { name: `${stem}.csv`, content: tables[0][1] }
    : { name: `${stem}.zip`, content: zipSync(Object.fromEntries(tables)) }
}
