import { spawn } from 'node:child_process'
import { printed, stop } from './cli'
import { findChromium, findElectron } from './find-runtimes.js'

export const CHROMIUM: string | undefined = findChromium()
export const ELECTRON: string | undefined = findElectron()

/** A virtual display, on a Linux that has none. */
export async function openDisplay() {
  if (process.platform !== 'linux' || process.env.DISPLAY) return { env: {}, close: async () => {} }
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1080x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore']
  })
  const number = await printed(server, /^\d+(?=\n)/m)
  return { env: { DISPLAY: `:${number}` }, close: () => stop(server) }
}
