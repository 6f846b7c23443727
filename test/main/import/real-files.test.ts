import { readdirSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { previewImport, readDays } from '@main/import/read-days'
import { hasReference, referencePath } from '../../support/reference'
import { read } from './files'

const data = (path: string) => referencePath('data', path)

const MISSING: Record<string, string[]> = {
  'marketing_2026_ids_no_tail.csv': ['scheduled_in'],
  'transtats_2017_quoted_no_schedule.csv': ['flight'],
  'transtats_2021_12am_date.csv': ['scheduled_in'],
  'transtats_2024_no_carrier_no_tail.csv': ['carrier', 'flight']
}

describe.skipIf(!hasReference)('real files', () => {
  it.each([
    ['ALL_2015-01-01_to_2015-01-01_kaggle', 13_950, 466],
    ['AS_2015-04-01_to_2015-04-30_yeari', 13_974, 65],
    ['US_2006-02-06_to_2006-02-15_expo', 14_173, 547],
    ['WN_2008-06-03_to_2008-06-07_expo-noheader', 16_770, 91],
    ['WN_2015-01-01_to_2015-01-03_kaggle-ds', 9604, 61]
  ])('%s keeps every row, and its clocks agree with its delays', async (name, rows, cancelled) => {
    const { days, noticeGroups } = await readDays(data(`bts/${name}.csv.gz`))
    const flights = days.flatMap((day) => day.flights)
    expect([flights.length, flights.filter(({ status }) => status === 'cancelled').length]).toEqual([rows, cancelled])
    expect(noticeGroups).toEqual([])
  })

  it('every layout loads, or names what it lacks', async () => {
    for (const name of readdirSync(data('layouts'))) {
      const { question, error, format, counts, noticeGroups } = await previewImport(data(`layouts/${name}`))
      expect({ name, error, format }).toEqual({ name, error: null, format: 'bts' })
      expect(question?.option === 'mapping' ? question.missing : question).toEqual(MISSING[name] ?? null)
      // One cancelled flight there has no time of any kind.
      expect(counts.leftOut).toBe(name.startsWith('hflights') ? 1 : 0)
      expect(noticeGroups.map(({ title }) => title).join()).not.toMatch(/disagrees|ignored/)
    }
  })

  it.each([
    ['kaggle2015_as_published', 'kaggle2015_pandas_index_floats'],
    ['kaggle2024_lowercase_no_tail', 'kaggle2024_semicolon_dotted_date']
  ])('%s and %s are the same flights', async (one, other) => {
    expect((await read(data(`layouts/${one}.csv`))).flights).toEqual((await read(data(`layouts/${other}.csv`))).flights)
  })

  it('every demand layout gives weights', async () => {
    for (const name of readdirSync(data('demand'))) {
      const { days, noticeGroups } = await readDays(data('layouts/kaggle2015_as_published.csv'), {
        demand: data(`demand/${name}`)
      })
      expect(days.some(({ demand }) => demand !== null)).toBe(true)
      expect(noticeGroups.map(({ title }) => title).join()).not.toMatch(/left out/)
    }
  })

  it('the SSIM sample loses no record, and ROADEF no aircraft leg', async () => {
    expect((await readDays(data('ssim/avionworx_sample.ssim'))).counts).toEqual({ rows: 514, leftOut: 0 })
    const [day] = (await readDays(data('roadef/A01'))).days
    expect([day.flights.length, day.reports.length]).toEqual([464, 63])
  })
})
