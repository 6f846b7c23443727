import { codeOf } from '@main/disk/disk-error'
import { InputError } from '@shared/model/input-error'

const TROUBLES = {
  newer: 'was written by a newer Offblock. Install that version, or restore an earlier backup ("offblock restore").',
  damaged: 'is damaged. Restore a backup in Settings or with "offblock restore"; the damaged file will be kept.',
  foreign: 'is not an Offblock store. Move it away, or choose another data folder.',
  locked: 'is locked by another program. Try again when that has finished.',
  readOnly: 'is read-only, or cannot be opened. Check the permissions of the file and its folder.',
  full: 'cannot be written: the disk is full or failing. Free some space and try again.'
}

export type Trouble = keyof typeof TROUBLES

const TROUBLE_BY_CODE: Partial<Record<string, Trouble>> = {
  CORRUPT: 'damaged',
  NOTADB: 'damaged',
  BUSY: 'locked',
  READONLY: 'readOnly',
  CANTOPEN: 'readOnly',
  PERM: 'readOnly',
  FULL: 'full',
  IOERR: 'full'
}

/** A fault of the store's file or disk, which the user can put right. */
export class StoreError extends InputError {
  constructor(
    readonly trouble: Trouble,
    path: string
  ) {
    super(`${path} ${TROUBLES[trouble]} Nothing was changed.`)
  }
}

export function troubleOf(error: unknown): Trouble | undefined {
  if (error instanceof StoreError) return error.trouble
  return TROUBLE_BY_CODE[/^SQLITE_([A-Z]+)/.exec(codeOf(error))?.[1] ?? '']
}

/** Puts SQLite's word for such a fault into the user's. Other errors pass unchanged. */
export function explainStoreError(error: unknown, path: string): unknown {
  const trouble = troubleOf(error)
  return trouble && !(error instanceof StoreError) ? new StoreError(trouble, path) : error
}
