import { BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron'
import { installedPath } from '@main/disk/installation'
import type { DesktopMemory } from './memory'

/** Enough of the title bar to take hold of. */
const GRIP = 80

/** A display may have been unplugged since. */
function isReachable(bounds: Rectangle): boolean {
  const area = screen.getDisplayMatching(bounds).workArea
  const across = bounds.x + bounds.width - GRIP > area.x && bounds.x + GRIP < area.x + area.width
  return across && bounds.y + GRIP > area.y && bounds.y + GRIP < area.y + area.height
}

function firstSize(): Partial<Rectangle> {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize
  return { width: Math.min(width, 1600), height: Math.min(height, 1000) }
}

export function createWindow(memory: DesktopMemory): BrowserWindow {
  const { bounds, maximised } = memory.state
  const window = new BrowserWindow({
    ...(bounds && isReachable(bounds) ? bounds : firstSize()),
    minWidth: 1024,
    minHeight: 600,
    icon: installedPath('resources/icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#10151c' : '#f3f5f8',
    webPreferences: {
      preload: installedPath('out/preload/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false
    }
  })
  if (maximised) window.maximize()
  window.on('close', () => memory.update({ bounds: window.getNormalBounds(), maximised: window.isMaximized() }))
  return window
}

export function raise(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore()
  window.focus()
}
