import { gzipSync } from 'node:zlib'
import { strToU8, zipSync } from 'fflate'
import { describe, expect, it, vi } from 'vitest'
import { previewImport, readDays } from '@main/import/read-days'
import { file, read } from './files'

const HEADER =
  'FlightDate,UniqueCarrier,FlightNum,TailNum,Origin,Dest,CRSDepTime,CRSArrTime,CRSElapsedTime,DepTime,DepDelay,ArrTime,ArrDelay,Cancelled,Diverted'
const bts = (...rows: string[]) => file([HEADER, ...rows])
const CLOCKS = 'FlightDate,UniqueCarrier,FlightNum,Origin,Dest,CRSDepTime,CRSArrTime'
const GOOD = '2024-01-15,XX,1,N11XX,JFK,BOS,800,910,70,805,5,912,2,0,0'

describe('local clocks', () => {
  it.each([
    ['an overnight leg', '2024-01-15,XX,1,LAX,JFK,2230,650', '01-16T06:30', '01-16T11:50'],
    ['a short leg west that lands before it left', '2024-01-15,XX,1,ATL,BHM,1000,955', '01-15T15:00', '01-15T15:55'],
    ['an arrival at 2400', '2024-01-15,XX,1,JFK,BOS,2250,2400', '01-16T03:50', '01-16T05:00'],
    ['a departure at 2400', '2024-01-15,XX,1,JFK,BOS,2400,110', '01-16T05:00', '01-16T06:10'],
    ['clocks without leading zeros', '2024-01-15,XX,1,JFK,BOS,5,115.0', '01-15T05:05', '01-15T06:15'],
    ['points between thousands', '20.240.115,XX,1,JFK,BOS,1.000,1.110', '01-15T15:00', '01-15T16:10'],
    ['the date line westward', '2024-01-15,XX,1,HNL,GUM,1430,1830', '01-16T00:30', '01-16T08:30'],
    ['the date line eastward', '2024-01-15,XX,1,GUM,HNL,700,1810', '01-14T21:00', '01-15T04:10'],
    ['the spring change', '2024-03-10,XX,1,LAX,ORD,30,730', '03-10T08:30', '03-10T12:30'],
    ['Phoenix in summer', '2024-07-15,XX,1,PHX,DEN,800,1045', '07-15T15:00', '07-15T16:45'],
    ['Pasco, which the airport list misplaces', '2024-01-15,XX,1,PSC,SEA,600,700', '01-15T14:00', '01-15T15:00']
  ])('reads %s', async (_, row, out, arrival) => {
    const { flights } = await read(file([CLOCKS, row]))
    expect(flights).toMatchObject([
      { date: `2024-${row.replace(/[-.]/g, '').slice(4, 8).replace(/../, '$&-')}`, due: [out, arrival] }
    ])
  })

  it('settles a repeated hour by the block time and the arrival clock', async () => {
    const { flights, said } = await read(
      bts(
        '2024-11-03,XX,1,N11XX,LAX,ORD,130,630,240,130,0,630,0,0,0',
        '2024-11-03,XX,2,N12XX,LAX,ORD,130,730,240,130,0,730,0,0,0'
      )
    )
    expect(flights.map(({ due }) => due[0])).toEqual(['11-03T08:30', '11-03T09:30'])
    expect(said).toBe('')
  })

  it('notes a repeated hour that nothing settles, and takes the answer', async () => {
    const path = file([CLOCKS, '2024-11-03,XX,1,LAX,ORD,130,730'])
    expect((await read(path)).said).toMatch(/row 2.*repeated hour/)
    expect((await read(path, { repeatedHour: 'second' })).flights[0].due[0]).toBe('11-03T09:30')
  })

  it('puts early and very late departures on their own dates', async () => {
    const { flights } = await read(
      bts(
        '2024-01-15,XX,1,N11XX,JFK,BOS,5,115,70,2354,-11,100,-15,0,0',
        '2024-01-15,XX,2,N12XX,JFK,BOS,800,910,70,900,1500,1010,1500,0,0'
      )
    )
    expect(flights.map(({ actual }) => actual)).toEqual([
      ['01-15T04:54', '01-15T06:00'],
      ['01-16T14:00', '01-16T15:10']
    ])
  })

  it('keeps the taxi out, from its minutes or from a take-off after midnight', async () => {
    const row = (number, cells) => `2024-01-15,XX,${number},N1${number}XX,JFK,BOS,2345,55,70,2350,5,102,7,0,0,${cells}`
    const { days } = await readDays(file([`${HEADER},TaxiOut,WheelsOff`, row(1, '18,8'), row(2, ',12'), row(3, '0,')]))
    expect(days[0].flights.map(({ taxiOut }) => taxiOut)).toEqual([18, 22, undefined])
  })

  it("does not depend on the computer's zone", async () => {
    vi.stubEnv('TZ', 'Pacific/Kiritimati')
    const { flights } = await read(bts(GOOD.replace('2024-01-15', '2023-02-14'))).finally(() => vi.unstubAllEnvs())
    expect(flights[0].due).toEqual(['02-14T13:00', '02-14T14:10'])
  })
})

describe('derived values', () => {
  it.each([
    ['DepTime,DepDelay,ArrTime,ArrDelay', '10,20,115,15'],
    ['DepTime,DepDelay,ActualElapsedTime,ArrDelay', '10,20,65,15'],
    ['CRSDepTime,CRSElapsedTime,DepTime,ArrTime', '2350,70,10,115'],
    ['CRSArrTime,CRSElapsedTime,DepDelay,ArrDelay', '100,70,20,15'],
    ['CRSDepTime,CRSArrTime,WheelsOff,TaxiOut,WheelsOn,TaxiIn', '2350,100,25,15,110,5'],
    ['CRSDepTime,CRSArrTime,DepDelay,TaxiOut,AirTime,TaxiIn', '2350,100,20,15,45,5'],
    ['CRSDepTime,CRSArrTime,DepTime,DepDelayMinutes,ArrTime,ARR_DELAY_NEW', '2350,100,10,0,115,0']
  ])('gets every time from %s', async (columns, cells) => {
    const { flights } = await read(
      file([`FL_DATE,OP_CARRIER,FL_NUM,ORIGIN,DEST,${columns}`, `2024-01-15,XX,1,JFK,BOS,${cells}`])
    )
    expect(flights).toMatchObject([
      { status: 'flown', due: ['01-16T04:50', '01-16T06:00'], actual: ['01-16T05:10', '01-16T06:15'] }
    ])
  })

  it("names an airport from the other end's ids", async () => {
    const header = 'FL_DATE,OP_CARRIER,FL_NUM,ORIGIN_AIRPORT_ID,DEST_AIRPORT_ID,DEST,CRS_DEP_TIME,CRS_ARR_TIME'
    const { flights } = await read(
      file([header, '2024-01-15,XX,1,11111,22222,BOS,800,910', '2024-01-15,XX,2,22222,11111,JFK,1000,1110'])
    )
    expect(flights.map(({ origin }) => origin)).toEqual(['JFK', 'BOS'])
  })

  it('refuses a file that lacks what cannot be derived, and says how to go on', async () => {
    const path = file(['FL_DATE,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME', '2024-01-15,JFK,BOS,800,910'])
    await expect(readDays(path)).rejects.toThrow(/carrier.*flight number.*--carrier.*--number-by-clock/)
    expect((await previewImport(path)).question).toMatchObject({ option: 'mapping', missing: ['carrier', 'flight'] })
    expect((await read(path, { carrier: 'xx', numberByClock: true })).flights[0].id).toBe('XX800/2024-01-15/JFK')
  })
})

describe('status', () => {
  it.each([
    ['a cancellation with a departure time', '805,5,,,1.00,0.00', 'cancelled', [null, null]],
    ['a cancellation with zeros for missing', '0,0,0,0,1,0', 'cancelled', [null, null]],
    ['a diversion with zeros for missing', '805,5,0,0,0,1', 'diverted', ['01-15T13:05', null]],
    ['a cancellation without flags', 'NA,NA,NA,NA,\\N,\\N', 'cancelled', [null, null]],
    ['a diversion without flags', '805,5,1300,NA,\\N,\\N', 'diverted', ['01-15T13:05', null]],
    ['a flown leg whose arrival delay is missing', '805,5,912,,0,0', 'flown', ['01-15T13:05', '01-15T14:12']]
  ])('reads %s', async (_, cells, status, actual) => {
    expect((await read(bts(`2024-01-15,XX,1,N11XX,JFK,BOS,800,910,70,${cells}`))).flights).toMatchObject([
      { status, actual }
    ])
  })
})

describe('rotations', () => {
  const leg = (date: string, number: number, tail: string, route: string, clock: number, flags = '0,0') =>
    `2024-01-${date},XX,${number},${tail},${route},${clock},${clock + 100},60,${clock},0,${clock + 100},0,${flags}`

  it('cross midnight even when one date is asked for, and pass over a cancelled leg', async () => {
    const path = bts(
      leg('15', 1, 'N11XX', 'JFK,BOS', 2200),
      leg('16', 2, 'N11XX', 'BOS,DCA', 600, '1,0'),
      leg('16', 3, '11XX', 'BOS,JFK', 800)
    )
    const { flights } = await read(path, { dates: { from: '2024-01-16', to: '2024-01-16' } })
    expect(flights.map(({ previous }) => previous)).toEqual([null, 'XX1/2024-01-15/JFK'])
  })

  it.each(['', 'UNKNOW', '000000', '0', 'NA', 'N00000', '\xe4NKNO\xe6', '?', 'NXXXXX'])(
    'never form from the tail "%s"',
    async (tail) => {
      const text = [HEADER, leg('15', 1, tail, 'JFK,BOS', 800), leg('15', 2, tail, 'BOS,JFK', 1000)].join('\n')
      const { flights, days, said } = await read(file(Buffer.from(text, 'latin1')))
      expect(flights).toMatchObject([{ tail: null }, { tail: null, previous: null }])
      expect(days[0].rotations).toBe('none')
      expect(said).toMatch(/knock-on delay cannot be followed/)
    }
  )

  it('never form from a tail that is on many flights at once', async () => {
    const rows = [800, 810, 820, 830, 840, 1000].map((clock, at) =>
      leg('15', at + 1, 'N123', at < 5 ? 'JFK,BOS' : 'BOS,JFK', clock)
    )
    expect((await read(bts(...rows))).flights.at(-1)).toMatchObject({ tail: null, previous: null })
  })

  it('give a second flight its /2 by the schedule alone, and count a repeated row once', async () => {
    const rows = [leg('15', 7, 'N12XX', 'JFK,BOS', 1800), leg('15', 7, 'N11XX', 'JFK,BOS', 800, '1,0')]
    for (const order of [rows, rows.toReversed(), [...rows, rows[0]]])
      expect((await read(bts(...order))).flights).toMatchObject([
        { id: 'XX7/2024-01-15/JFK', tail: 'N11XX' },
        { id: 'XX7/2024-01-15/JFK/2', tail: 'N12XX' }
      ])
  })
})

describe('a bad cell', () => {
  const other = GOOD.replace(',1,N11XX', ',2,N12XX')

  it.each([
    ['2024-01-15', '2024-02-30', 'FlightDate'],
    ['JFK', 'Q9Q', 'Origin'],
    ['JFK', '"JFK', 'Origin'],
    ['JFK', '10397', 'Origin'],
    [',2,N', ',two,N', 'FlightNum'],
    [',912,2,0,0', ',91', 'Diverted']
  ])('costs only its row: %s as %s', async (good, bad, column) => {
    const { flights, notices } = await read(bts(other.replace(good, bad), GOOD))
    expect(flights.map(({ number }) => number)).toEqual(['1'])
    expect(notices).toEqual([{ row: 2, message: expect.stringContaining(`flights.csv, row 2, column ${column}`) }])
  })

  it.each([
    [',800,', ',0-90,'],
    [',5,912', ',five,912'],
    [',70,', ',-70,']
  ])('costs nothing where others determine it: %s as %s', async (good, bad) => {
    const { flights, notices } = await read(bts(GOOD.replace(good, bad)))
    expect(flights).toEqual((await read(bts(GOOD))).flights)
    expect(notices).toMatchObject([{ row: 2 }])
  })

  it('is counted, not listed, past the hundredth', async () => {
    const { noticeGroups, counts, notices } = await readDays(bts(GOOD, ...Array(150).fill(other.replace('JFK', ''))))
    expect([noticeGroups[0].count, counts.leftOut, notices.length]).toEqual([150, 150, 101])
  })
})

describe('packing', () => {
  const text = `${HEADER}\n${GOOD}\n`

  it('reads gzip, and the months of a zip without its read-me page', async () => {
    const zip = zipSync({
      'a.csv': strToU8(text),
      'b.csv': strToU8(text.replace('01-15', '02-15')),
      'readme.html': strToU8('<p>')
    })
    expect((await read(file(gzipSync(text), 'x.dat'))).flights).toHaveLength(1)
    expect(await read(file(zip, 'x.zip'))).toMatchObject({
      days: [{ date: '2024-01-15' }, { date: '2024-02-15' }],
      said: ''
    })
  })

  it('refuses a download that was cut short', async () => {
    await expect(readDays(file(gzipSync(text).subarray(0, -12), 'x.gz'))).rejects.toThrow(/x.gz.*damaged/)
  })

  it('says which carriers and dates a file has when asked for others', async () => {
    await expect(readDays(bts(GOOD), { carrier: 'YY' })).rejects.toThrow(/no flights of YY. It has XX/)
    await expect(readDays(bts(GOOD), { dates: { from: '2025-01-01' } })).rejects.toThrow(/2024-01-15 to 2024-01-15/)
  })
})
