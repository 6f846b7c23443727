import { app, dialog, shell, type BrowserWindow } from 'electron'
import { installedPath } from '@main/disk/installation'
import { Backups } from '@main/store/backups'
import { restoreBackup } from '@main/store/restore'
import { troubleOf } from '@main/store/store-error'
import { messageOf } from '@shared/api/failure'

const CREDITS = [
  'Network-wide recovery advice for airline operations control. MIT licence.',
  'After Chati, Suriyanarayanan and Vasan, "Think Global, Act Local", AAMAS 2024 (CC BY 4.0).',
  'Airport data from airport-data-js (CC BY 4.0).'
]

export function showAbout(window: BrowserWindow): void {
  const { electron, chrome, node } = process.versions
  void dialog.showMessageBox(window, {
    title: 'About Offblock',
    icon: installedPath('resources/icon.png'),
    message: `Offblock ${app.getVersion()}`,
    detail: [...CREDITS, `Electron ${electron}, Chromium ${chrome}, Node ${node}`].join('\n\n')
  })
}

export function showFault(window: BrowserWindow, error: unknown): void {
  void dialog.showMessageBox(window, { type: 'error', title: 'Offblock', message: messageOf(error) })
}

/** Where no program is set to open it, shows it in its folder. */
export async function reveal(path: string): Promise<void> {
  if (await shell.openPath(path)) shell.showItemInFolder(path)
}

/** Opens the store, asking what to do for as long as that fails. Null if the user gives up. */
export async function openOrRecover<Opened>(dataDir: string, open: () => Opened): Promise<Opened | null> {
  const spoilt = new Set<string>()
  let restore: string | undefined
  let canRestore = false
  for (;;) {
    try {
      if (restore) await restoreBackup(dataDir, restore)
      return open()
    } catch (error) {
      console.error(`offblock: ${messageOf(error)}`)
      if (restore) spoilt.add(restore)
      canRestore ||= troubleOf(error) === 'damaged'
      const backup = canRestore ? new Backups(dataDir).list().find(({ name }) => !spoilt.has(name)) : undefined
      const offer = backup ? [`Restore the backup of ${backup.madeAt.slice(0, 16).replace('T', ' ')}Z`] : []
      const { response } = await dialog.showMessageBox({
        type: 'error',
        title: 'Offblock',
        message: 'The store cannot be opened',
        detail: messageOf(error),
        buttons: ['Quit', 'Try again', ...offer],
        cancelId: 0
      })
      if (response === 0) return null
      restore = response === 2 ? backup?.name : undefined
    }
  }
}
