import { InputError } from '@shared/model/input-error'

/** A full BTS month is about 600,000 rows, 110 columns and 300 MB. */
export const LIMITS = {
  /** Of a file, packed or unpacked. */
  bytes: 2_000_000_000,
  /** Of all the files of one import, empty rows included. Also the flights that a schedule may expand to. */
  rows: 1_200_000,
  lineLength: 65_536,
  columns: 500,
  /** Of a workbook's shared strings, which are held in memory. */
  sharedStringBytes: 100_000_000,
  /** Of an SSIM schedule, which are held in memory until it is expanded. */
  legRecords: 400_000,
  /** In one archive or folder. */
  files: 1000,
  /** Carriers times dates. */
  days: 20_000
}

export function beyondLimit(where: string, limit: number, unit: string): InputError {
  const amount = unit.startsWith('bytes') ? `${(limit / 1e6).toLocaleString('en-US')} MB${unit.slice(5)}` : null
  return new InputError(`${where}: beyond the limit of ${amount ?? `${limit.toLocaleString('en-US')} ${unit}`}`)
}
