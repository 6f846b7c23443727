import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { promisify } from 'node:util'
import { installedPath } from '@main/disk/installation'
import { interruptible } from './interrupt'
import { printNotice } from './output'

/** An Electron that fails this soon lacks a library, a display or its sandbox. */
const START_MILLIS = 10_000

/** Electron's package downloads its runtime when first required, so that is done in a process of its own. */
async function findElectron(): Promise<string | null> {
  const slow = setTimeout(() => printNotice("Downloading Electron's runtime. This happens once."), 2000)
  try {
    const { stdout } = await promisify(execFile)(process.execPath, ['--print', "require('electron')"], {
      cwd: installedPath()
    })
    const path = stdout.trim().split('\n').at(-1) ?? ''
    return existsSync(path) ? path : null
  } catch {
    return null
  } finally {
    clearTimeout(slow)
  }
}

/** Runs the desktop application until it is closed. If it cannot start, gives the reason. */
export async function runDesktop(dataDir: string, file: string | undefined): Promise<string | null> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return 'there is no display'
  const electron = await findElectron()
  if (!electron) return "Electron's runtime could not be downloaded"
  // Chromium refuses to start its sandbox as root.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const child = spawn(electron, [installedPath(), ...flags, ...(file === undefined ? [] : [resolve(file)])], {
    stdio: 'inherit',
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined, OFFBLOCK_DATA_DIR: dataDir }
  })
  const startedAt = performance.now()
  return interruptible(async (signal) => {
    signal.addEventListener('abort', () => child.kill())
    await once(child, 'exit')
    if (child.exitCode === 0 || signal.aborted) return null
    const fate = child.signalCode ?? `exit code ${String(child.exitCode)}`
    if (performance.now() - startedAt < START_MILLIS) return `Electron stopped as it started (${fate})`
    throw new Error(`The desktop application stopped unexpectedly (${fate}). Its log is in ${dataDir}.`)
  })
}
