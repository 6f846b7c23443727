// Plain JavaScript, since `npm test` asks these too, before anything is compiled.
import { existsSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { chromium } from 'playwright-core'

const firstThatExists = (...paths) => paths.find((path) => path && existsSync(path))

/** Where the reference folder's `tools/test-electron.mjs` leaves Electron 33 and an SQLite addon for it. */
export const STAND_IN_ELECTRON = join(homedir(), '.cache/test-electron')

export function findChromium() {
  return firstThatExists(
    process.env.OFFBLOCK_CHROMIUM,
    '/usr/bin/chromium',
    '/usr/bin/google-chrome',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:/Program Files/Google/Chrome/Application/chrome.exe',
    chromium.executablePath()
  )
}

export function findElectron() {
  const own = join(import.meta.dirname, '../../node_modules/electron')
  const downloaded = existsSync(join(own, 'path.txt')) && join(own, 'dist', readFileSync(join(own, 'path.txt'), 'utf8'))
  const standInIsReady = existsSync(join(STAND_IN_ELECTRON, '33.2.1/resources/app/main.cjs'))
  return firstThatExists(
    process.env.ELECTRON_EXEC_PATH,
    downloaded,
    standInIsReady && join(STAND_IN_ELECTRON, '33.2.1/electron')
  )
}
