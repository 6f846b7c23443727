import { join } from 'node:path'
import { app, BrowserWindow, dialog, utilityProcess } from 'electron'
import { installedPath } from '@main/disk/installation'
import type { Host, SaveTarget } from '@main/service/host'
import type { StartWorker } from '@main/service/jobs/job'

const startWorker: StartWorker = ({ onMessage, onExit }) => {
  const child = utilityProcess.fork(installedPath('out/main/worker.cjs'), [], { serviceName: 'Offblock job' })
  child.on('message', onMessage)
  child.on('exit', (code) => onExit(`exit code ${code}`))
  return {
    send: (request) => child.postMessage(request),
    stop() {
      if (!child.kill()) child.once('spawn', () => child.kill())
      return Promise.resolve()
    }
  }
}

async function chooseSaveTarget(name: string): Promise<SaveTarget | null> {
  const fixedFolder = process.env.OFFBLOCK_EXPORT_DIR
  if (fixedFolder) return { path: join(fixedFolder, name), download: null }
  const { canceled, filePath } = await dialog.showSaveDialog(BrowserWindow.getAllWindows()[0], {
    defaultPath: join(app.getPath('documents'), name),
    properties: ['createDirectory', 'showOverwriteConfirmation']
  })
  return canceled ? null : { path: filePath, download: null }
}

async function chooseFolder(title: string): Promise<string | null> {
  const { filePaths } = await dialog.showOpenDialog(BrowserWindow.getAllWindows()[0], {
    title,
    properties: ['openDirectory', 'createDirectory']
  })
  return filePaths.at(0) ?? null
}

export function electronHost(dataDir: string): Host {
  return { dataDir, startWorker, chooseSaveTarget, chooseFolder }
}
