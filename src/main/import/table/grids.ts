import { InputError } from '@shared/model/input-error'
import type { Reading } from '../reading'
import { firstBytes, isZip, type SourceFile } from '../source/files'
import { firstText } from '../source/lines'
import { csvGrid } from './csv-grid'
import type { Grid } from './rows'
import { workbookGrids } from './workbook'

const FOREIGN_FORMATS: [signature: string, name: string][] = [
  ['\xd0\xcf\x11\xe0', 'an old or password-protected Excel workbook'],
  ['%PDF', 'a PDF document'],
  ['PAR1', 'a Parquet file'],
  ['SQLite', 'a database'],
  ['BZh', 'a bzip2 archive'],
  ['7z\xbc\xaf', 'a 7-Zip archive'],
  ['\xfd7zXZ', 'an xz archive']
]

/** A CSV file is one grid, and a workbook one for each sheet. */
export async function gridsOf(file: SourceFile, reading: Reading): Promise<Grid[]> {
  const start = await firstBytes(file)
  if (isZip(start)) return workbookGrids(file)
  const text = await firstText(file, reading.options.encoding)
  const foreign =
    FOREIGN_FORMATS.find(([signature]) => start.toString('latin1', 0, signature.length) === signature)?.[1] ??
    (text.replace(/[\P{Cc}\s]/gu, '').length > text.length / 10 && 'binary data')
  if (foreign)
    throw new InputError(`${file.name}: this is ${foreign}; save it as CSV or XLSX, plain, gzipped or zipped`)
  if (/^(MVT|MVA) *$/m.test(text))
    throw new InputError(
      `${file.name}: these are movement messages. Paste them into an open shift, or watch their folder`
    )
  return [await csvGrid(file, reading)]
}
