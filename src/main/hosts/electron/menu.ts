import type { MenuItemConstructorOptions as Item } from 'electron'
import { SCREEN_NAMES, SCREEN_TITLES, type ScreenName } from '@shared/api/screens'

export interface MenuActions {
  choose(kind: 'openFile' | 'openDirectory'): void
  open(path: string): void
  clearRecent(): void
  show(screen: ScreenName): void
  showLog(): void
  showDataFolder(): void
  showNotices(): void
  showAbout(): void
}

const SEPARATOR: Item = { type: 'separator' }

function fileMenu(actions: MenuActions, recent: string[]): Item[] {
  // A single ampersand would mark the next letter as a key.
  const files = recent.map((path) => ({ label: path.replaceAll('&', '&&'), click: () => actions.open(path) }))
  return [
    { label: '&Open…', accelerator: 'CmdOrCtrl+O', click: () => actions.choose('openFile') },
    { label: 'Open &Folder…', accelerator: 'CmdOrCtrl+Shift+O', click: () => actions.choose('openDirectory') },
    {
      label: 'Open &Recent',
      enabled: recent.length > 0,
      submenu: [...files, SEPARATOR, { label: 'Clear', click: actions.clearRecent }]
    },
    SEPARATOR,
    process.platform === 'darwin' ? { role: 'close' } : { role: 'quit' }
  ]
}

function viewMenu(actions: MenuActions): Item[] {
  const screens = SCREEN_NAMES.map((name, index) => ({
    label: SCREEN_TITLES[name],
    accelerator: `CmdOrCtrl+${index + 1}`,
    click: () => actions.show(name)
  }))
  const zoom: Item[] = [{ role: 'zoomIn' }, { role: 'zoomOut' }, { role: 'resetZoom' }]
  return [...screens, SEPARATOR, ...zoom, SEPARATOR, { role: 'togglefullscreen' }]
}

function helpMenu(actions: MenuActions): Item[] {
  return [
    { label: 'Open the &Log File', click: actions.showLog },
    { label: 'Open the &Data Folder', click: actions.showDataFolder },
    SEPARATOR,
    { label: '&Third-Party Notices', click: actions.showNotices },
    { label: '&About Offblock', click: actions.showAbout }
  ]
}

export function menuTemplate(actions: MenuActions, recent: string[]): Item[] {
  const onMac = (item: Item): Item[] => (process.platform === 'darwin' ? [item] : [])
  return [
    ...onMac({ role: 'appMenu' }),
    { label: '&File', submenu: fileMenu(actions, recent) },
    { role: 'editMenu' },
    { label: '&View', submenu: viewMenu(actions) },
    ...onMac({ role: 'windowMenu' }),
    { label: '&Help', role: 'help', submenu: helpMenu(actions) }
  ]
}
