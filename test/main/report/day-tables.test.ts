import { describe, expect, it } from 'vitest'
import { demoDays } from '@main/import/demo/demo-days'
import { readDays } from '@main/import/read-days'
import { toCsv } from '@main/report/csv'
import { dayCsvFiles, dayWorkbook } from '@main/report/day-tables'
import type { Day } from '@shared/model/day'
import { hasReference, referencePath } from '../../support/reference'
import { example, file, folder, TABLE } from '../import/files'

const withoutSource = (days: Day[]) => days.map((day) => ({ ...day, source: null }))

async function reimported(days: Day[]) {
  const csv = folder(Object.fromEntries(dayCsvFiles(days).map(({ name, text }) => [name, text])))
  return [await readDays(csv), await readDays(file(await dayWorkbook(days), 'day.xlsx'))].map((result) => result.days)
}

async function expectUnchanged(...args: Parameters<typeof readDays>) {
  const { days } = await readDays(...args)
  for (const again of await reimported(days)) expect(withoutSource(again)).toEqual(withoutSource(days))
}

describe('exported days import again unchanged', () => {
  it.each(['tables', 'workbook.xlsx', 'on-time-record.csv', 'roadef-instance'])('from %s', (name) =>
    expectUnchanged(example(name))
  )

  it('from a schedule, with demand', () =>
    expectUnchanged(example('schedule.ssim'), {
      dates: { to: '2025-06-17' },
      demand: file(['origin,dest,pax', 'BDL,DAL,0.1'])
    }))

  it('with inferred rotations, 2400, a repeated hour, a second flight and an added airport', () => {
    const rows = [
      '9E123,,LHR,Q9Q,2024-10-27 01:30,05:00',
      '9E123,,LHR,Q9Q,2024-10-27 24:00,04:00',
      '9E5,,Q9Q,LHR,2024-10-27 06:00,09:00'
    ]
    return expectUnchanged(file([TABLE, ...rows]), { repeatedHour: 'second', zones: { Q9Q: 'Europe/Rome' } })
  })

  it('without rotations', () =>
    expectUnchanged(
      file(['FL_DATE,CARRIER,FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME', '2024-01-15,XX,1,JFK,BOS,800,910'])
    ))

  it('with text that looks like a formula', () =>
    expectUnchanged(file([TABLE, 'XX1,"=A1+""<B>"";",FRA,MUC,2024-03-14 08:00,09:00'])))

  it("with the demo's flights and rules", async () => {
    const day = demoDays()[7]
    for (const [again] of await reimported([day]))
      expect([again.flights, again.rules]).toEqual([day.flights, day.rules])
  })

  it.skipIf(!hasReference)('from ROADEF A05', () => expectUnchanged(referencePath('data/roadef/A05')))
})

describe('CSV', () => {
  it('keeps text from being a formula, and numbers as numbers', () => {
    expect(toCsv(['a'], [['=1+1', '@x', '-2', -2, 'b,"c"', null]])).toBe(`a\n'=1+1,'@x,'-2,-2,"b,""c""",\n`)
  })
})
