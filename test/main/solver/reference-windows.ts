import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { parseWindow } from '@main/solver/window-schema'
import { referencePath } from '../../support/reference'

export const REAL_WINDOWS = ['small', 'hub', 'large', 'irop', 'recorded']

export function readWindow(name: string) {
  const bytes =
    name === 'tiny'
      ? readFileSync(referencePath('windows/tiny.json'))
      : gunzipSync(readFileSync(referencePath(`windows/${name}.json.gz`)))
  return parseWindow(JSON.parse(bytes.toString()), name)
}

/** From the table that comes with the windows. */
export function bestKnownCost(name: string) {
  const rows = readFileSync(referencePath('windows/README.md'), 'utf8')
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()))
  const column = rows.find((cells) => cells.includes('Best known'))?.indexOf('Best known') ?? -1
  return Number(rows.find((cells) => cells[1] === `\`${name}\``)?.[column].replaceAll(',', ''))
}
