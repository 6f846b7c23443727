import { readdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { installedPath } from '@main/disk/installation'
import { readStudyFile, requestOf } from '@main/service/studies/study-file'
import { InputError } from '@shared/model/input-error'
import { DEFAULT_SETTINGS, PAPER_SETTINGS } from '@shared/model/settings'
import { studyFile } from '../../../support/studies'
import { tempDir } from '../../../support/temp'

const read = (fields: object) => {
  const path = join(tempDir(), 'study.json')
  writeFileSync(path, JSON.stringify(fields))
  return readStudyFile(path)
}

describe('a study file', () => {
  it("needs only its flights, and is then the paper's protocol", async () => {
    const { design, settings } = await read({ flights: 'days.csv' })
    expect(design).toMatchObject({ truth: 'paper', policies: ['noop', 'greedy', 'sms', 'tailwise'], seed: 1 })
    expect(settings).toEqual(PAPER_SETTINGS)
    expect((await read({ flights: 'days.csv', truth: 'recorded' })).settings).toEqual(DEFAULT_SETTINGS)
  })

  it('lays its own settings over the default', async () => {
    const { settings } = await read({ flights: 'a.csv', settings: { currency: 'EUR', planning: { horizon: 120 } } })
    expect(settings).toMatchObject({ currency: 'EUR', planning: { horizon: 120, step: 45, forecast: 'paper' } })
  })

  it.each([
    [{ flights: undefined }, 'flights: must name a file'],
    [{ evaluation: 3 }, '"evaluation"'],
    [{ evaluations: 0 }, 'evaluations: '],
    [{ policies: ['sms', 'sms'] }, 'policies: must not hold a value twice'],
    [{ dates: ['2015-02-30'] }, 'dates.0: must be a date'],
    [{ sweep: { setting: 'teams', values: [1] } }, 'sweep.airport'],
    [{ settings: { planning: { step: 0 } } }, 'settings: planning.step']
  ])('with %j is refused, naming the field', async (fields, words) => {
    const error = await read({ flights: 'a.csv', ...fields }).catch((fault) => fault)
    expect(error).toBeInstanceOf(InputError)
    expect(error.message).toContain('study.json')
    expect(error.message).toContain(words)
  })

  it('takes every date unless it names some, and refuses one that the flights lack', async () => {
    const requestFor = async (dates?: string[]) => requestOf(await readStudyFile(studyFile({ dates })), () => {})
    expect((await requestFor()).request.dates).toEqual(expect.arrayContaining(['2024-05-13', '2024-05-14']))
    await expect(requestFor(['2024-05-01', '2024-05-14'])).rejects.toThrow('has no XX flights on 2024-05-01')
  })

  it.each(readdirSync(installedPath('resources', 'studies')))('%s names its data beside itself', async (name) => {
    const path = installedPath('resources', 'studies', name)
    expect(dirname((await readStudyFile(path)).flights)).toBe(dirname(path))
  })
})
