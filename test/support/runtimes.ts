import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { printed, stop } from './cli'

const firstThatExists = (...paths: (string | undefined)[]) => paths.find((path) => path && existsSync(path))

export const CHROMIUM = firstThatExists(
  process.env.OFFBLOCK_CHROMIUM,
  '/usr/bin/chromium',
  '/usr/bin/google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:/Program Files/Google/Chrome/Application/chrome.exe',
  chromium.executablePath()
)

export const ELECTRON = firstThatExists(
  process.env.ELECTRON_EXEC_PATH,
  join(homedir(), '.cache/test-electron/33.2.1/electron')
)

/** A virtual display, on a Linux that has none. */
export async function openDisplay() {
  if (process.platform !== 'linux' || process.env.DISPLAY) return { env: {}, close: async () => {} }
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1080x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore']
  })
  const number = await printed(server, /^\d+(?=\n)/m)
  return { env: { DISPLAY: `:${number}` }, close: () => stop(server) }
}
