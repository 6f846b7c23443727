import { mkdirSync } from 'node:fs'
import { explainDiskError } from './disk-error'

/** With its parents, unless it is there. */
export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true })
  } catch (error) {
    throw explainDiskError(error, `The folder ${path} cannot be made`)
  }
}
