import { strToU8, zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { LIMITS } from '@main/import/limits'
import { previewImport, readDays } from '@main/import/read-days'
import { toXlsx } from '@main/report/xlsx'
import { file, read, TABLE } from './files'

const CLEAN = [
  TABLE,
  '9E123,D-AÉX,FRA,LHR,2024-03-14 08:00,2024-03-14 08:40',
  '9E124,D-AÉX,LHR,FRA,2024-03-14 21:30,2024-03-15 00:10',
  ''
].join('\n')
const dates = (format: string) => CLEAN.replace(/(2024)-(03)-(\d\d)/g, format)
const EXPECTED = [
  { id: '9E123/2024-03-14/FRA', tail: 'D-AÉX', due: ['03-14T07:00', '03-14T08:40'], status: 'scheduled' },
  { id: '9E124/2024-03-14/LHR', previous: '9E123/2024-03-14/FRA', due: ['03-14T21:30', '03-14T23:10'] }
]

describe('a table as people save it', () => {
  it.each(
    Object.entries({
      clean: CLEAN,
      'UTF-8 with a mark': `\uFEFF${CLEAN}`,
      'UTF-16 with tabs': Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le'),
      'UTF-16 big-endian without a mark': Buffer.from(CLEAN, 'utf16le').swap16(),
      'Windows-1252': Buffer.from(CLEAN, 'latin1'),
      'decomposed accents': CLEAN.normalize('NFD'),
      semicolons: `sep=;\n${CLEAN.replaceAll(',', ';')}`,
      pipes: CLEAN.replaceAll(',', ' | '),
      quotes: CLEAN.replace(/[^,\n]+/g, '"$&"'),
      'lower case': CLEAN.toLowerCase(),
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'a title and empty rows': `Flights, Thursday\n,,,\n${CLEAN.replaceAll('\n', '\r\n\r\n')},,,,,`,
      'other headers': CLEAN.replace(TABLE, 'Flt No.,A/C Reg,From,To,STD (local),STA (local)'),
      'plain time headers': CLEAN.replace('scheduled_out,scheduled_in', 'Departure time,Arrival time'),
      'vague headers': CLEAN.replace(TABLE, 'Flight,Aircraft,Dep,Arr,Departure,Arrival'),
      'a block time that disagrees': CLEAN.replace('scheduled_in', 'scheduled_in,block time').replace(
        '08:40',
        '08:40,1:55'
      ),
      'a remark over two lines': CLEAN.replace(/\n/g, ',"a ""b"",\nc"\n'),
      'day first': dates('$3/$2/$1'),
      'month first': dates('$2/$3/24'),
      'month names': dates('$3-Mar-$1'),
      'dotted dates': dates('$3.$2.$1'),
      '12-hour clocks': CLEAN.replace('08:00', '8:00 AM').replace('21:30', '9:30:00 p.m.').replace('00:10', '12:10 AM'),
      'serial dates': CLEAN.replace('2024-03-14 08:00', '45365.33333').replace('2024-03-15 00:10', '45366.006944'),
      offsets: CLEAN.replace('14 08:00', '14T07:00:00.000Z').replace('14 08:40', '14T14:10+05:30'),
      'UTC headers': CLEAN.replace('_out,scheduled_in', '_out_utc,scheduled_in (UTC)')
        .replace('08:00', '07:00')
        .replace('15 00:10', '14 23:10'),
      'a date column': CLEAN.replace('scheduled_out', 'date,std').replace(/ (\d\d:\d\d),\S+ /g, ',$1,'),
      'ICAO codes': CLEAN.replaceAll('FRA', 'EDDF').replaceAll('LHR', 'EGLL'),
      'numbers that a spreadsheet mangled': CLEAN.replace('9E123', '9.00E+123').replace('9E124', '9E 0124')
    })
  )('reads the same with %s', async (_, content) => {
    const { flights, format } = await read(file(content))
    expect(flights).toMatchObject(EXPECTED)
    expect(format).toBe('table')
  })

  it('reads a workbook with date cells, after a cover sheet', async () => {
    const rows = CLEAN.trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(',').map((cell) => (cell.includes(':') ? new Date(`${cell}Z`) : cell)))
    const book = await toXlsx([
      { name: 'Cover', header: ['Plan'], rows: [] },
      { name: 'Day', header: TABLE.split(','), rows }
    ])
    expect((await read(file(book, 'day.xlsx'))).flights).toMatchObject(EXPECTED)
  })

  it('reads a workbook of 1904 dates, inline text and clock cells', async () => {
    const row = (cells: (string | [number, number])[]) =>
      `<x:row>${cells.map((cell) => (Array.isArray(cell) ? `<x:c s="${cell[0]}"><x:v>${cell[1]}</x:v></x:c>` : `<x:c t="inlineStr"><x:is><x:t>${cell}</x:t></x:is></x:c>`)).join('')}</x:row>`
    const book = zipSync({
      'xl/workbook.xml': strToU8('<workbook><workbookPr date1904="1"/><sheet name="A" r:id="r1"/></workbook>'),
      'xl/_rels/workbook.xml.rels': strToU8(
        '<Relationships><Relationship Id="r1" Target="/xl/s.xml"/></Relationships>'
      ),
      'xl/styles.xml': strToU8('<s><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="20"/></cellXfs></s>'),
      'xl/s.xml': strToU8(
        `<x:s>${row(['flight', 'from', 'to', 'date', 'std', 'sta'])}${row([[0, 9e123], 'FRA', 'LHR', [1, 43_903], [2, 1 / 3], [2, 520 / 1440]])}</x:s>`
      )
    })
    expect((await read(file(book, 'day.xlsx'))).flights).toMatchObject([{ id: EXPECTED[0].id, due: EXPECTED[0].due }])
  })

  it('takes a blank departure for one still to come, and an actual time over an unsigned delay', async () => {
    const rows = ['XX1,A320,FRA,MUC,08:00,09:00,07:55,0', 'XX2,738,MUC,FRA,10:00,11:00,,'].map(
      (row) => `2024-03-14,${row}`
    )
    expect(
      (await read(file(['Date,Flight,Aircraft,From,To,Dep time,Arr time,ATD,Departure delay', ...rows]))).flights
    ).toMatchObject([
      { aircraftType: 'A320', tail: null, status: 'flown', actual: ['03-14T06:55', null] },
      { status: 'scheduled' }
    ])
  })

  it('takes a named code page, and keeps NAN an airport', async () => {
    const text = `${TABLE}\nXX1,\xc0-1,NAN,AKL,2024-03-14 08:00,2024-03-14 12:00`
    const { flights } = await read(file(Buffer.from(text, 'latin1')), { encoding: 'windows-1251' })
    expect(flights).toMatchObject([{ tail: '\u0410-1', origin: 'NAN' }])
  })
})

describe('what only the user can settle', () => {
  const flight = (out: string, arrival: string, origin = 'FRA') =>
    file([TABLE, `XX1,A,${origin},MUC,${out},${arrival}`])

  it('asks about 03/04/2024', async () => {
    const path = flight('03/04/2024 08:00', '03/04/2024 09:00')
    await expect(readDays(path)).rejects.toThrow(/row 2, column scheduled_out.*--date-order/)
    expect((await previewImport(path)).question).toMatchObject({ option: 'dateOrder' })
    expect((await read(path, { dateOrder: 'mdy' })).days[0].date).toBe('2024-03-04')
  })

  it('does not ask where an overnight leg or a far later row tells', async () => {
    expect((await read(flight('03/04/2024 23:30', '04/04/2024 00:30'))).days[0].date).toBe('2024-04-03')
    const rows = Array.from({ length: 300 }, (_, at) => `XX${at + 1},,FRA,MUC,3/${at < 299 ? 4 : 14}/2024 08:00,09:00`)
    expect((await read(file([TABLE, ...rows]))).days[0].date).toBe('2024-03-04')
  })

  it('asks about a clock in the repeated hour, unless the order of events tells', async () => {
    const path = flight('2024-10-27 02:30', '2024-10-27 04:00')
    await expect(readDays(path)).rejects.toThrow(/row 2, column scheduled_out.*--repeated-hour/)
    expect((await read(path, { repeatedHour: 'first' })).flights[0].due[0]).toBe('10-27T00:30')
    expect((await read(flight('2024-10-27 02:30', '2024-10-27 02:25'))).flights[0].due).toEqual([
      '10-27T00:30',
      '10-27T01:25'
    ])
  })

  it('notes a clock that spring skips', async () => {
    expect((await read(flight('2024-03-31 02:30', '2024-03-31 05:00'))).said).toMatch(/row 2.*skips/)
  })

  it('asks for an unknown airport, and lets a zone be added or corrected', async () => {
    const path = flight('2024-03-14 08:00', '2024-03-14 12:00', 'Q9Q')
    expect(await previewImport(path)).toMatchObject({ question: { option: 'zones' }, unknownAirports: ['Q9Q'] })
    const { flights } = await read(path, { zones: { Q9Q: 'Asia/Dubai', MUC: 'UTC' } })
    expect(flights[0].due).toEqual(['03-14T04:00', '03-14T12:00'])
    await expect(readDays(path, { zones: { Q9Q: 'Mars/Base' } })).rejects.toThrow(/time zone/)
  })

  it('shows unknown headers for mapping, and refuses a mapping that names nothing', async () => {
    const path = file(CLEAN.replace(TABLE, 'Flug,Kennung,Von,Nach,Ab,An'))
    expect((await previewImport(path)).tables).toMatchObject([
      { columns: ['Flug', 'Kennung', 'Von', 'Nach', 'Ab', 'An'] }
    ])
    const mapping = {
      flight: 'Flug',
      tail: 'Kennung',
      origin: 'Von',
      destination: 'Nach',
      scheduled_out: 'Ab',
      scheduled_in: 'an'
    }
    expect((await read(path, { mapping })).flights).toMatchObject(EXPECTED)
    await expect(readDays(path, { mapping: { ...mapping, tail: 'Kenung' } })).rejects.toThrow(/no column "Kenung"/)
    await expect(readDays(path, { mapping: { ...mapping, tale: 'Kennung' } })).rejects.toThrow(/no field "tale"/)
  })
})

describe('a schedule without tails', () => {
  it('gets rotations by station, type and minimum turn, labelled as inferred', async () => {
    const legs = [
      '1,FRA,MUC,08:00,09:00,320',
      '2,MUC,FRA,09:10,10:10,320',
      '3,MUC,HAM,09:35,10:50,E90',
      '4,MUC,BER,09:40,10:50,320'
    ]
    const path = file(['date,flight,origin,destination,std,sta,type', ...legs.map((leg) => `2024-03-14,XX${leg}`)])
    const { flights, days, said } = await read(path)
    expect(flights.map(({ previous }) => previous)).toEqual([null, null, null, 'XX1/2024-03-14/FRA'])
    expect([days[0].rotations, flights[3].tail]).toEqual(['inferred', null])
    expect(said).toMatch(/inferred/)
    expect((await read(path, { minimumTurn: 10 })).flights[1].previous).toBe('XX1/2024-03-14/FRA')
  })
})

describe('refusals', () => {
  const oversized = Buffer.from(zipSync({ 'a.csv': strToU8(CLEAN) }))
  oversized.writeUInt32LE(LIMITS.bytes + 1, oversized.indexOf('PK\x01\x02', 0, 'latin1') + 24)

  it.each([
    ['an empty file', '', /empty/],
    ['a header alone', TABLE, /no flights/],
    ['a long line', CLEAN + 'x'.repeat(LIMITS.lineLength + 1), /row 4: beyond the limit of 65,536 characters/],
    ['too many columns', `${TABLE}${',a'.repeat(LIMITS.columns)}`, /limit of 500 columns/],
    ['too many rows', CLEAN + '\n'.repeat(LIMITS.rows), /limit of 1,200,000 rows/],
    ['an archive that unpacks too large', oversized, /limit of 2,000 MB unpacked/],
    ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /Excel workbook; save it as/],
    ['movement messages', 'MVT\nXX1/14.DAXYZ.FRA\nAD0800', /movement messages/]
  ])('refuses %s', async (_, content, message) => {
    await expect(readDays(file(content))).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message)
    })
  })

  it('refuses a missing file', async () => {
    await expect(readDays('absent.csv')).rejects.toThrow('absent.csv: there is no such file')
  })
})
