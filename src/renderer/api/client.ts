import { getCurrentScope, onScopeDispose } from 'vue'
import type { Bridge } from '@shared/api/bridge'
import { fromFailure, type Reply } from '@shared/api/failure'
import type { FileHandle } from '@shared/api/files'
import type { Call, EventMessage, EventName, Events } from '@shared/api/table'
import { webBridge } from './web-bridge'

declare global {
  interface Window {
    /** Set by Electron's preload. */
    offblock?: Bridge<File>
  }
}

const bridge = window.offblock ?? webBridge()
const listeners = new Set<(event: EventMessage) => void>()

bridge.listen((message) => {
  const event = JSON.parse(message) as EventMessage
  for (const listener of [...listeners]) listener(event)
})

async function valueOf<Value>(answer: Promise<string>): Promise<Value> {
  const reply = JSON.parse(await answer) as Reply
  if ('failure' in reply) throw fromFailure(reply.failure)
  return reply.value as Value
}

/** A failure that nobody catches is shown as a toast. */
export const call: Call = (name, ...[input]) => valueOf(bridge.call(JSON.stringify({ name, input })))

/** Listens until the returned function is called, or the calling component or store ends. */
export function on<Name extends EventName>(name: Name, listener: (payload: Events[Name]) => void): () => void {
  const filter = (event: EventMessage): void => {
    if (event.name === name) listener(event.payload as Events[Name])
  }
  const stop = (): void => void listeners.delete(filter)
  listeners.add(filter)
  if (getCurrentScope()) onScopeDispose(stop)
  return stop
}

export function addFile(file: File, name = file.name, folder: string | null = null): Promise<FileHandle> {
  return valueOf(bridge.addFile(file, name, folder))
}
