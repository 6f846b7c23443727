import { once } from 'node:events'
import { InvalidArgumentError, type Command } from 'commander'
import { logUncaughtErrors } from '../../uncaught'
import { dataDirOf } from '../global-options'
import { interruptible } from '../interrupt'
import { printNotice, printResult } from '../output'

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('It must be from 0 to 65535.')
  return Number(text)
}

export function serve(command: Command, port: number, file?: string): Promise<void> {
  return interruptible(async (signal) => {
    const interrupted = once(signal, 'abort')
    const { startWebHost } = await import('../../web/server')
    const host = await startWebHost(dataDirOf(command), port)
    logUncaughtErrors(host.service.context.log)
    try {
      if (file !== undefined) host.service.context.files.open(file)
      printNotice('Offblock is running. Open this address in a browser on this computer; Ctrl-C stops it.')
      printResult(command, { address: host.address }, () => host.address)
      await interrupted
    } finally {
      await host.close()
    }
  })
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the application on loopback, and print the address to open')
    .option('--port <N>', 'the port to listen on (default: any that is free)', parsePort)
    .action(({ port = 0 }: { port?: number }, command: Command) => serve(command, port))
}
