import { homedir } from 'node:os'
import { join, resolve } from 'node:path'

function systemDataDir(): string {
  if (process.platform === 'win32')
    return join(process.env.LOCALAPPDATA || join(homedir(), 'AppData/Local'), 'Offblock')
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/Offblock')
  return join(process.env.XDG_DATA_HOME || join(homedir(), '.local/share'), 'offblock')
}

/** The same under every host, so that all of them see one store. */
export function resolveDataDir(option?: string): string {
  return resolve(option || process.env.OFFBLOCK_DATA_DIR || systemDataDir())
}
