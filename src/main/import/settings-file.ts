import { parseSettings, type Settings } from '@shared/model/settings'
import { readJsonFile } from './json-file'

export async function readSettingsFile(path: string): Promise<Settings> {
  return parseSettings(await readJsonFile(path), path)
}
