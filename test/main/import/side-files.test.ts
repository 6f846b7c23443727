import { describe, expect, it } from 'vitest'
import { attachSideFiles, readDays } from '@main/import/read-days'
import { parseInstant } from '@shared/model/time'
import { file, read, TABLE } from './files'

const legs = (date: string) =>
  [
    '1,A,HAM,FRA,07:00,08:00,',
    '1,A,FRA,MUC,09:00,10:00,',
    '2,B,FRA,BER,09:00,10:00,',
    '3,C,FRA,VIE,09:00,10:00,cancelled',
    '4,B,BER,FRA,22:30,23:30,'
  ].map((leg) => `XX${leg.replace(/\d\d:\d\d/g, `${date} $&`)}`)
const oneDay = file([`${TABLE},status`, ...legs('2024-03-04')])
const twoDays = file([`${TABLE},status`, ...legs('2024-03-04'), ...legs('2024-03-05')])
const side = (...lines: string[]) => file(lines, 'side.csv')
const FIRST = { from: 'XX1/2024-03-04/HAM', to: 'XX2/2024-03-04/FRA' }

describe('connections', () => {
  it('name flights by id or number, and add up', async () => {
    const connections = side('from,to,passengers,minutes', 'XX1,xx 002,5,', `${FIRST.from},2,3,40`)
    expect((await read(oneDay, { connections })).days[0].connections).toEqual([
      { ...FIRST, passengers: 8, minutes: 40 }
    ])
  })

  it.each([
    ['XX9,XX2,5', /absent flight/],
    ['XX1,XX3,5', /cancelled.*did not fly/],
    ['XX2,XX1/2024-03-04/FRA,5', /arrives at BER/],
    ['XX4,XX2,5', /due out before/],
    ['XX1,XX2,-5', /not a number of passengers/]
  ])('leave out %s with a notice', async (row, notice) => {
    const { days, notices } = await read(oneDay, { connections: side('from,to,passengers', row) })
    expect(days[0].connections).toEqual([])
    expect(notices).toEqual([{ row: 2, message: expect.stringMatching(notice) }])
  })

  it('need a date where a number flies daily', async () => {
    const connections = side('from,to,passengers', 'XX1,XX2,5')
    expect((await read(twoDays, { connections })).said).toMatch(/ambiguous/)
    const { days } = await read(twoDays, { connections, focusDate: '2024-03-04' })
    expect(days.map((day) => day.connections)).toEqual([[{ ...FIRST, passengers: 5, minutes: null }], null])
  })

  it('are found when the date being worked is not theirs', async () => {
    const { days } = await read(oneDay, {
      connections: side('from,to,passengers', 'XX1,XX2,5'),
      focusDate: '2024-03-05'
    })
    expect(days[0].connections).toMatchObject([FIRST])
  })

  it("belong overnight to the onward flight's day", async () => {
    const { days } = await read(twoDays, { connections: side('date,from,to,pax', '2024-03-04,XX4,XX2,5') })
    expect(days[1].connections).toMatchObject([{ from: 'XX4/2024-03-04/BER', to: 'XX2/2024-03-05/FRA' }])
  })

  it('are refused without their columns, and take a mapping', async () => {
    const connections = side('from,to,heads', 'XX1,XX2,5')
    await expect(readDays(oneDay, { connections })).rejects.toThrow(/--map connections.passengers=/)
    const { days } = await read(oneDay, { connections, mapping: { 'connections.passengers': 'heads' } })
    expect(days[0].connections).toHaveLength(1)
  })
})

describe('rules', () => {
  it("read limits at the flight's origin, past midnight too, and keep the strictest", async () => {
    const rules = side(
      'Flight;Latest legal departure;Slot;Priority;Never hold',
      'XX4;00:15;;2,5;yes',
      'XX4;01:00;04/03/2024 22:45;;',
      'XX1;10:00;;;'
    )
    const { days, said } = await read(oneDay, { rules })
    expect(days[0].rules).toEqual([
      {
        flight: 'XX4/2024-03-04/BER',
        crewLatestOut: parseInstant('2024-03-04T23:15Z'),
        slotLatestOut: parseInstant('2024-03-04T21:45Z'),
        weight: 2.5,
        neverHold: true
      }
    ])
    expect(said).toMatch(/row 4.*ambiguous/)
  })

  it('attach to stored days one file after another, and leave the originals alone', async () => {
    const { days } = await readDays(oneDay, { rules: side('flight,weight', 'XX2,3') })
    const attached = await attachSideFiles(days, {
      rules: side('flight,never_hold', 'XX2,1'),
      crewConnections: side('from,to', 'XX1,XX2')
    })
    expect(attached.days[0]).toMatchObject({
      rules: [{ weight: 3, neverHold: true }],
      crewConnections: [{ ...FIRST, minutes: null }]
    })
    expect(days[0]).toEqual((await readDays(oneDay, { rules: side('flight,weight', 'XX2,3') })).days[0])
  })
})

describe('demand', () => {
  it("adds up the markets between the day's airports", async () => {
    const demand = side('Origin,Dest,Passengers', 'HAM,BER,2.0', 'HAM,BER,3', 'HAM,JFK,9')
    expect((await read(oneDay, { demand })).days[0].demand).toEqual({ 'HAM-BER': 5 })
  })

  it('halves a count of both directions', async () => {
    const demand = side('airport_1,airport_2,passengers', 'HAM,BER,10')
    expect((await read(oneDay, { demand })).days[0].demand).toEqual({ 'HAM-BER': 5, 'BER-HAM': 5 })
  })

  it('says when it has nothing on this network', async () => {
    const { days, said } = await read(oneDay, { demand: side('Origin,Dest,Passengers', 'LAX,JFK,9') })
    expect([days[0].demand, said]).toEqual([null, expect.stringMatching(/gravity model/)])
  })
})
