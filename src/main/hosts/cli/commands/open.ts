import { existsSync } from 'node:fs'
import type { Command } from 'commander'
import { InputError } from '@shared/model/input-error'
import { dataDirOf } from '../global-options'
import { printNotice } from '../output'

async function open(file: string | undefined, command: Command): Promise<void> {
  if (file !== undefined && !existsSync(file))
    throw new InputError(`${file} is neither a file nor a command. "offblock --help" lists the commands.`)
  const { runDesktop } = await import('../desktop/run')
  const obstacle = await runDesktop(dataDirOf(command), file)
  if (obstacle === null) return
  printNotice(`The desktop window cannot open: ${obstacle}. Falling back to "offblock serve".`)
  const { serve } = await import('./serve')
  await serve(command, 0, file)
}

export function addOpen(program: Command): void {
  program
    .argument('[FILE]', 'a file to open in the desktop application')
    .helpCommand(true)
    .action((file: string | undefined, _options: unknown, command: Command) => open(file, command))
}
