import { existsSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { readJsonFile } from '@main/import/json-file'
import type { PackedDay } from '@main/store/packed-day'
import type { Notice } from '@shared/model/day'
import type { ImportOptions } from '@shared/model/import-options'
import { InputError } from '@shared/model/input-error'
import type { Study } from '@shared/studies/study'
import type { ReportProgress } from '../jobs/job'
import { prepareJob } from './prepare'
import { readStudyFile, requestOf } from './study-file'

/** A settings file may be among them, and is JSON too. */
async function studyAmong(paths: readonly string[]): Promise<string> {
  const candidates = paths.length === 1 ? paths : paths.filter((path) => /\.json$/i.test(path))
  if (candidates.length === 1) return candidates[0]
  const contents = await Promise.all(candidates.map(readJsonFile))
  const studies = candidates.filter((_, index) => Object.hasOwn(Object(contents[index]), 'flights'))
  if (studies.length !== 1) throw new InputError('Choose one study file (JSON), with the files that it names.')
  return studies[0]
}

/** A browser hands over files without their folder, so those chosen with the study file are matched by name. */
export async function openJob(
  { paths, zones }: { paths: string[]; zones: ImportOptions['zones'] },
  progress: ReportProgress
): Promise<{ study: Study; days: PackedDay[]; notices: Notice[] }> {
  const path = await studyAmong(paths)
  const locate = (name: string): string => {
    const found = paths.find((chosen) => basename(chosen) === basename(name)) ?? resolve(dirname(path), name)
    if (existsSync(found)) return found
    throw new InputError(`${basename(path)} names ${name}, which is not beside it. Choose the two files together.`)
  }
  const file = await readStudyFile(path, {}, locate)
  file.options.zones = { ...zones, ...file.options.zones }
  const { request, notices } = await requestOf(file, progress)
  return { study: prepareJob(request, progress), days: request.days, notices }
}
