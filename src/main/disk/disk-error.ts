import { InputError } from '@shared/model/input-error'

const CAUSES: Partial<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program has it open',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file is in the way',
  EFBIG: 'it is larger than the disk allows',
  EISDIR: 'it is a folder',
  ENAMETOOLONG: 'its name is too long',
  ENOENT: 'there is no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of its path is not a folder',
  EROFS: 'the disk is read-only'
}

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : ''
}

/** Turns a file system error that the user can put right into an InputError. Others pass unchanged. */
export function explainDiskError(error: unknown, what: string): unknown {
  const cause = CAUSES[codeOf(error)]
  return cause ? new InputError(`${what}: ${cause}`) : error
}
