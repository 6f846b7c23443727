import { headlessHost } from '@main/hosts/headless'
import { Service } from '@main/service/service'
import type { EventMessage, EventName, Events } from '@shared/api/table'
import { tempDir } from './temp'

/** The real service, with real worker threads, on a store of its own. Exports go to `<dataDir>/exports`. */
export function openService(dataDir = tempDir()) {
  const service = new Service(headlessHost(dataDir))
  const events: EventMessage[] = []
  service.subscribe((event) => events.push(event))
  service.start()
  return {
    dataDir,
    events,
    call: service.call,
    context: service.context,
    /** The id of a handle to a file or folder, as if the user had picked it. */
    pick: (path: string) => service.context.files.add(path).id,
    /** The next such event from now on. */
    next: <Name extends EventName>(name: Name, wanted: (payload: Events[Name]) => boolean = () => true) =>
      new Promise<Events[Name]>((resolve) => {
        const stop = service.subscribe((event) => {
          if (event.name !== name || !wanted(event.payload as Events[Name])) return
          stop()
          resolve(event.payload as Events[Name])
        })
      }),
    close: () => service.close(),
    [Symbol.asyncDispose]: () => service.close()
  }
}

export type TestService = ReturnType<typeof openService>
