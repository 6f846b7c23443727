import { Command } from 'commander'
import { description, version } from '../../../../package.json'
import { addOpen } from './commands/open'

type AddCommands = (program: Command) => void

/** The commands that each file adds, in the order of the help. */
const FILES: [names: string[], load: () => Promise<AddCommands>][] = [
  [['serve'], async () => (await import('./commands/serve')).addServe],
  [['inspect'], async () => (await import('./commands/inspect')).addInspect],
  [['import', 'days', 'export'], async () => (await import('./commands/days')).addDays],
  [['plan'], async () => (await import('./commands/plan')).addPlan],
  [['solve'], async () => (await import('./commands/solve')).addSolve],
  [['replay'], async () => (await import('./commands/replay')).addReplay],
  [['recover'], async () => (await import('./commands/recover')).addRecover],
  [['check'], async () => (await import('./commands/check')).addCheck],
  [['study'], async () => (await import('./commands/study')).addStudy],
  [['worker'], async () => (await import('./commands/worker')).addWorker],
  [['uptake'], async () => (await import('./commands/uptake')).addUptake],
  [['backups', 'restore'], async () => (await import('./commands/backups')).addBackups]
]

/** With every command, unless `firstWord` names one: then the others are not loaded. */
export async function createProgram(firstWord = ''): Promise<Command> {
  const program = new Command('offblock')
    .description(description)
    .version(version)
    .option('--json', 'print one JSON document in place of a table')
    .option('--data-dir <DIR>', 'where the store is (or OFFBLOCK_DATA_DIR)')
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see how it is used.')
    .exitOverride()
  addOpen(program)
  const named = FILES.filter(([names]) => names.includes(firstWord))
  for (const [, load] of named.length > 0 ? named : FILES) (await load())(program)
  return program
}
