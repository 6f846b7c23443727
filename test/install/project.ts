import { execFile } from 'node:child_process'
import { cpSync, existsSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { referencePath } from '../support/reference'
import { tempDir } from '../support/temp'

export const PROJECT = resolve(import.meta.dirname, '../..')
export const REAL_DAYS = referencePath('data/bts/WN_2015-01-01_to_2015-01-03_kaggle-ds.csv.gz')

/** As in a user's shell: without npm's variables, and without the project's own Node on the path. */
export const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)|^npm_config_local_prefix/.test(name))
  ),
  PATH: (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter)
}

export async function shell(cwd: string, command: string, ...args: string[]) {
  return (await promisify(execFile)(command, args, { cwd, env: USER_ENV, maxBuffer: 2 ** 28 })).stdout
}

/** A git repository of the working tree as it stands, committed or not. */
export async function repositoryCopy() {
  const copy = tempDir()
  const files = await shell(PROJECT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const file of files.split('\0').filter((file) => file && existsSync(join(PROJECT, file))))
    cpSync(join(PROJECT, file), join(copy, file))
  await shell(copy, 'git', 'init')
  await shell(copy, 'git', 'add', '.')
  await shell(copy, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'Copy')
  return copy
}
