import { shallowRef } from 'vue'
import type { BackupStatus } from '@shared/api/backups'
import { call, on } from '../api/client'
import { showWarning } from '../shell/toasts'

export const backupStatus = shallowRef<BackupStatus | null>(null)

function update(status: BackupStatus): void {
  if (status.problem && status.problem !== backupStatus.value?.problem) showWarning(status.problem)
  backupStatus.value = status
}

/** For the shell: a failed backup is told on whichever screen shows, and a restore loads every screen afresh. */
export function followBackups(): void {
  on('backups.changed', update)
  on('backups.restored', () => location.reload())
  void call('backups.status').then(update)
}
