import { contextBridge, ipcRenderer, webUtils } from 'electron'
import { CHANNELS, type Bridge } from '@shared/api/bridge'

const invoke = (channel: string, ...values: unknown[]): Promise<string> => ipcRenderer.invoke(channel, ...values)

const bridge: Bridge<File> = {
  call: (request) => invoke(CHANNELS.call, request),
  async addFile(file, name, folder) {
    // Only a file that the user picked or dropped has a path, and the page never sees it.
    const path = folder === null ? webUtils.getPathForFile(file) : ''
    if (path) return invoke(CHANNELS.addPath, path)
    return invoke(CHANNELS.addBytes, { name, folder, bytes: new Uint8Array(await file.arrayBuffer()) })
  },
  listen(listener) {
    ipcRenderer.on(CHANNELS.event, (_event, message: string) => listener(message))
  }
}

contextBridge.exposeInMainWorld('offblock', bridge)
