import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { installedPath } from '@main/disk/installation'
import type { Example } from '@shared/api/days'
import type { Files } from '../files'

export function examplesOf(files: Files): Example[] {
  const folder = installedPath('resources', 'examples')
  return (existsSync(folder) ? readdirSync(folder) : []).map((name) => ({
    title: name,
    files: [files.add(join(folder, name))]
  }))
}
