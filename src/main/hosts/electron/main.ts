import { join } from 'node:path'
import { app, BrowserWindow } from 'electron'
import { installedPath } from '@main/disk/installation'
import { Service } from '@main/service/service'
import { resolveDataDir } from '../data-dir'
import { electronHost } from './host'
import { connectWindow } from './ipc'
import { confineRenderers, confineSession, PAGE } from './security'

const dataDir = resolveDataDir()
app.setPath('userData', join(dataDir, 'window'))
confineRenderers()

void app.whenReady().then(async () => {
  confineSession()
  const service = new Service(electronHost(dataDir))
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    webPreferences: { preload: installedPath('out/preload/preload.cjs'), sandbox: true, contextIsolation: true }
  })
  connectWindow(window, service)
  service.start()
  for (const path of process.argv.filter((value) => !value.startsWith('-')).slice(2)) service.context.files.open(path)
  app.on('window-all-closed', () => void service.close().finally(() => app.quit()))
  await window.loadURL(PAGE)
})
