import type { Command } from 'commander'
import { Service } from '@main/service/service'
import { headlessHost } from '../headless'
import { dataDirOf } from './global-options'
import { interruptible } from './interrupt'
import { printProgress } from './output'

/** The service on the user's store. Its tasks show their progress, and Ctrl-C cancels them. */
export function withService<Result>(command: Command, work: (service: Service) => Promise<Result>): Promise<Result> {
  return interruptible(async (signal) => {
    const service = new Service(headlessHost(dataDirOf(command)))
    signal.addEventListener('abort', () => service.context.tasks.cancelAll())
    service.subscribe((event) => {
      if (event.name === 'tasks.changed') for (const task of event.payload) printProgress(task.label, task.progress)
    })
    try {
      return await work(service)
    } finally {
      await service.close()
    }
  })
}
