import { readDays, type ImportResult } from '@main/import/read-days'
import { packDay, type PackedDay } from '@main/store/packed-day'
import type { ImportOptions } from '@shared/model/import-options'
import type { ReportProgress } from '../jobs/job'

export interface PackedImport extends Omit<ImportResult, 'days'> {
  days: PackedDay[]
}

/** Passes a fraction on only when its percentage has changed. */
export function inPercent(progress: ReportProgress, message: string): (fraction: number) => void {
  let last = -1
  return (fraction) => {
    const done = Math.floor(fraction * 100)
    if (done !== last) progress({ done: (last = done), total: 100, message })
  }
}

export async function importJob(
  { path, options }: { path: string; options: ImportOptions },
  progress: ReportProgress
): Promise<PackedImport> {
  const result = await readDays(path, options, inPercent(progress, 'Reading'))
  const packing = inPercent(progress, 'Storing')
  const days = result.days.map((day, index) => {
    packing(index / result.days.length)
    return packDay(day)
  })
  return { ...result, days }
}
