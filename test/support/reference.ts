import { existsSync } from 'node:fs'
import { resolve } from 'node:path'

// Real flight data, benchmark windows and the independent referee live outside the project.
const folder = resolve(process.env.OFFBLOCK_REFERENCE ?? resolve(import.meta.dirname, '../../../shared'))

export const hasReference = existsSync(resolve(folder, 'windows'))

export function referencePath(...parts: string[]) {
  return resolve(folder, ...parts)
}
