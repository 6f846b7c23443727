import { z } from 'zod'
import { reads, writes } from './command'

export const BACKUP_REASONS = {
  daily: 'Daily',
  manual: 'Made by hand',
  upgrade: 'Before an upgrade',
  restore: 'Before a restore'
}

export type BackupReason = keyof typeof BACKUP_REASONS

export interface Backup {
  name: string
  reason: BackupReason
  /** ISO 8601, in UTC. */
  madeAt: string
  bytes: number
}

export interface BackupStatus {
  dataDir: string
  /** Newest first. */
  backups: Backup[]
  /** Why the last daily backup failed. */
  problem: string | null
}

export const backupCommands = {
  'backups.status': reads(z.void()).returns<BackupStatus>(),
  'backups.create': reads(z.void()).returns<Backup>(),
  'backups.restore': writes(z.object({ name: z.string().max(100) })).returns()
}

export interface BackupEvents {
  'backups.changed': BackupStatus
  /** All that the screens hold is out of date. */
  'backups.restored': null
}
