import type { Command } from 'commander'
import { BACKUP_REASONS, type Backup } from '@shared/api/backups'
import { dataDirOf } from '../global-options'
import { formatTable, printResult, type Column } from '../output'

const COLUMNS: Column<Backup>[] = [
  { title: 'Backup', value: ({ name }) => name },
  { title: 'Kind', value: ({ reason }) => BACKUP_REASONS[reason] },
  { title: 'MB', value: ({ bytes }) => (bytes / 1e6).toFixed(1), align: 'right' }
]

/** Listing and restoring do not open the store, and so work when it is damaged. */
async function listBackups({ create }: { create?: boolean }, command: Command): Promise<void> {
  if (create) {
    const { withService } = await import('../with-service')
    await withService(command, (service) => service.call('backups.create'))
  }
  const { Backups } = await import('@main/store/backups')
  const backups = new Backups(dataDirOf(command)).list()
  printResult(command, { backups }, () =>
    backups.length > 0 ? formatTable(backups, COLUMNS) : 'There is no backup yet. Add --create to make one.'
  )
}

async function restore(name: string, _options: unknown, command: Command): Promise<void> {
  const { restoreBackup } = await import('@main/store/restore')
  await restoreBackup(dataDirOf(command), name)
  printResult(command, { restored: name }, () => `Restored ${name}. What the store held before has been kept.`)
}

export function addBackups(program: Command): void {
  program
    .command('backups')
    .description("list the store's backups")
    .option('--create', 'make one first')
    .action(listBackups)
  program
    .command('restore')
    .description("put a backup in the store's place")
    .argument('<BACKUP>', 'a name that "offblock backups" lists')
    .action(restore)
}
