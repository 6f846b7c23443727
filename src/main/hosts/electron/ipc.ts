import { ipcMain, type BrowserWindow } from 'electron'
import { z } from 'zod'
import type { Service } from '@main/service/service'
import { CHANNELS } from '@shared/api/bridge'
import { PAGE } from './security'

const uploadSchema = z.object({ name: z.string(), folder: z.string().nullable(), bytes: z.instanceof(Uint8Array) })

/** Joins the window's own page, and no other sender, to the service. */
export function connectWindow(window: BrowserWindow, service: Service, onPicked: (path: string) => void): void {
  const { files } = service.context
  const contents = window.webContents
  const handle = <Value>(channel: string, schema: z.ZodType<Value>, answer: (value: Value) => Promise<string>): void =>
    ipcMain.handle(channel, ({ senderFrame }, value: unknown) => {
      if (senderFrame !== contents.mainFrame || !senderFrame.url.startsWith(PAGE)) throw new Error('Unknown sender')
      return answer(schema.parse(value))
    })

  handle(CHANNELS.call, z.string(), (request) => service.answer(request))
  handle(CHANNELS.addBytes, uploadSchema, ({ name, folder, bytes }) =>
    service.reply(() => files.receive(name, folder, bytes))
  )
  handle(CHANNELS.addPath, z.string(), (path) =>
    service.reply(() => {
      const file = files.add(path)
      onPicked(path)
      return file
    })
  )
  window.on(
    'close',
    service.subscribe((event) => contents.send(CHANNELS.event, JSON.stringify(event)))
  )
}
