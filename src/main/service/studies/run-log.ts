import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { makeFolder } from '@main/disk/make-folder'
import { writeAtomic } from '@main/disk/write-atomic'
import { runResultSchema, runSpecSchema, type RunResult, type RunSpec } from '@shared/studies/run'

/** Where finished runs are kept: the store for the application, a folder for the command line. */
export interface RunLog {
  /** The JSON that was written under the key. */
  read(key: string): string | null
  write(key: string, json: string): void | Promise<void>
}

/** A hash of all that the result depends on, so that a run is never reused for other data or settings. */
export function keyOf(spec: RunSpec): string {
  // Parsing puts the fields in one order.
  const json = JSON.stringify(runSpecSchema.parse(spec))
  return createHash('sha256').update(json).digest('hex').slice(0, 32)
}

/** Null for a run that is missing or damaged, which is then done again. */
export function resultIn(log: RunLog, key: string): RunResult | null {
  const json = log.read(key)
  try {
    return json === null ? null : runResultSchema.parse(JSON.parse(json))
  } catch {
    return null
  }
}

/** A file a run. */
export function folderLog(folder: string): RunLog {
  makeFolder(folder)
  const pathOf = (key: string): string => join(folder, `${key}.json`)
  return {
    read(key) {
      try {
        return readFileSync(pathOf(key), 'utf8')
      } catch {
        return null
      }
    },
    write: (key, json) => writeAtomic(pathOf(key), json)
  }
}
