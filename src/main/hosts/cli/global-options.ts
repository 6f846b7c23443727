import type { Command } from 'commander'
import { resolveDataDir } from '../data-dir'

interface GlobalOptions {
  json?: boolean
  dataDir?: string
}

export function globalOptions(command: Command): GlobalOptions {
  return command.optsWithGlobals<GlobalOptions>()
}

export function dataDirOf(command: Command): string {
  return resolveDataDir(globalOptions(command).dataDir)
}
