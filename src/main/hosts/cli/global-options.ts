import type { Command } from 'commander'

interface GlobalOptions {
  json?: boolean
  dataDir?: string
}

export function globalOptions(command: Command): GlobalOptions {
  return command.optsWithGlobals<GlobalOptions>()
}
