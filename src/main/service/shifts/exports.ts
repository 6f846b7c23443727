import { shiftLogCsv } from '@main/report/shift-log'
import type { SavedFile } from '@shared/api/files'
import type { Context } from '../context'
import { logLines } from './log-lines'
import type { OpenShift } from './open-shift'

export function exportLog({ files }: Context, shift: OpenShift): Promise<SavedFile | null> {
  const { log } = shift
  return files.save(`${log.shift.carrier}-${log.shift.date}-log.csv`, async () =>
    shiftLogCsv(logLines(log, await shift.picture()), log.advice?.basis ?? null)
  )
}
