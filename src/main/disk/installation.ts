import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'

function packageAbove(folder: string): string {
  const found = existsSync(join(folder, 'package.json')) || dirname(folder) === folder
  return found ? folder : packageAbove(dirname(folder))
}

const root = packageAbove(import.meta.dirname)

/** A path inside the installed package, the same from source as from a build: `installedPath('resources', …)`. */
export function installedPath(...parts: string[]): string {
  return join(root, ...parts)
}
