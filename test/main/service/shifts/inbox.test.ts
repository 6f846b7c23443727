import { appendFileSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, describe, expect, it, vi } from 'vitest'
import { readOn, type Bookmark, type Writing } from '@main/import/mvt/message-file'
import { packDay } from '@main/store/packed-day'
import { at, calmSettings, DATE, dayOf, leg } from '../../../support/days'
import { openService } from '../../../support/service'
import { tempDir } from '../../../support/temp'

const delay = (minute: number) => `MVT\nXX1/14.T1.AAA\nED1412${minute}`

describe('a file of messages', () => {
  function reader() {
    const path = join(tempDir(), 'feed.txt')
    let from: Bookmark | null = null
    const next = async (writing: Writing) => {
      const read = await readOn(path, from, writing)
      from = read.bookmark
      return read
    }
    return { path, next, texts: async (writing: Writing) => (await next(writing)).texts }
  }

  it('gives each message once as it grows, and a last one again if it was cut short', async () => {
    const { path, texts } = reader()
    writeFileSync(path, `${delay(10)}\nMVT\nXX1/14.T`)
    expect(await texts('growing')).toEqual([delay(10)])
    expect(await texts('finished')).toEqual(['MVT\nXX1/14.T'])
    appendFileSync(path, '1.AAA\nED141211\n')
    expect([await texts('growing'), await texts('finished'), await texts('finished')]).toEqual([[], [delay(11)], []])
    appendFileSync(path, `${delay(12)}\n${delay(13)}\n`)
    expect([await texts('growing'), await texts('finished')]).toEqual([[delay(12)], [delay(13)]])
    writeFileSync(path, [20, 21, 22, 23, 24].map(delay).join('\n'))
    expect(await texts('finished')).toHaveLength(5)
  })

  it.each([
    `QU AAAKKXX\n.BBBKKXX 141200\n${delay(10)}`,
    `=HEADER\nRCV,2024/05/14 12:00\n=SMI\nMVT\n=TEXT\n${delay(10)}`,
    'ASM\nUTC\nTIM\nXX1/14MAY24\nAAA141200 BBB141300',
    'ASM\nUTC\nRPL\nXX1/14MAY24\nAAA1200 BBB1300\nBBB1400 CCC1500\nSI CREW',
    'PTM\nXX1/14MAY AAABBB PART1\nXX2 CCC 2Y 1B\nENDPTM'
  ])('gives %j only whole, wherever its writer pauses', async (message) => {
    const { path, texts } = reader()
    const taken: string[] = []
    for (const letter of `${delay(9)}\n${message}\n`.replaceAll('\n', '\r\n')) {
      appendFileSync(path, letter)
      taken.push(...(await texts('paused')))
    }
    expect(taken).toEqual([delay(9), message])
  })

  it('needs no last line end once it is finished or signed off', async () => {
    const { path, texts } = reader()
    writeFileSync(path, delay(10))
    expect([await texts('paused'), await texts('finished')]).toEqual([[], [delay(10)]])
    appendFileSync(path, `\n${delay(11)}\nNNNN`)
    expect(await texts('paused')).toEqual([delay(11)])
  })

  it('is read past the zeros that a crash leaves, unless it is no text at all', async () => {
    const { path, texts } = reader()
    writeFileSync(path, '\x89PNG\r\n\0\0\x01')
    await expect(texts('finished')).rejects.toThrow('not a text file')
    writeFileSync(path, `${delay(10)}\n\0\0\0\n${delay(11)}`)
    expect(await texts('finished')).toEqual([delay(10), delay(11)])
  })

  it('is read in instalments, however long', async () => {
    const { path, next } = reader()
    const messages = Array.from({ length: 6000 }, (_, n) => `${delay(10)}\nSI ${n}`)
    writeFileSync(path, messages.join('\r\n\r\n'))
    const reads = [await next('finished')]
    while (reads[reads.length - 1].more) reads.push(await next('finished'))
    expect(reads.length).toBeGreaterThan(1)
    expect(reads.flatMap(({ texts }) => texts)).toEqual(messages)
  })
})

describe('the watched folder', () => {
  let service = openService()
  afterAll(() => service.close())
  afterAll(() => void vi.useRealTimers())

  it('loses nothing to a locked store, a restart or a pause, repeats nothing, and keeps no names', async () => {
    const { store } = service.context
    const packed = packDay(dayOf([leg('1 T1 AAA BBB 11:00 12:00'), leg('2 T2 BBB CCC 14:00 15:00')]))
    store.days.put([packed])
    const spec = { source: 'recorded' as const, settings: calmSettings(), seed: 1, start: at('09:30'), events: [] }
    const shift = store.shifts.create({ carrier: 'XX', date: DATE, day: packed.version, history: [], spec })
    await service.call('shifts.open', { shift })
    await service.call('shifts.watch', { shift, on: true })
    const folder = (await service.call('shifts.view', { shift })).watching ?? ''
    const texts = async () => (await service.call('shifts.view', { shift })).messages.map(({ text }) => text)
    const patiently = { timeout: 20_000, interval: 200 }

    const append = store.shifts.append.bind(store.shifts)
    let locks = 1
    vi.spyOn(store.shifts, 'append').mockImplementation((id, entries) => {
      if (entries[0].kind === 'message' && locks-- > 0) throw new Error('database is locked')
      append(id, entries)
    })
    writeFileSync(join(folder, 'a.txt'), `${delay(10)}\n`)
    writeFileSync(join(folder, 'b.txt'), `${delay(11)}\n`)
    writeFileSync(join(folder, 'c.txt'), 'PTM\nXX1/14MAY AAABBB PART1\nXX2 CCC 2Y 1B QUORRA/ANN\nENDPTM\n')
    const three = [delay(10), delay(11), 'PTM\nXX1/14MAY AAABBB PART1\nXX2 CCC 2Y 1B\nENDPTM']
    await expect.poll(texts, patiently).toEqual(three)
    expect(locks).toBeLessThan(0)

    await service.close()
    renameSync(join(folder, 'a.txt'), join(folder, 'a.old'))
    appendFileSync(join(folder, 'b.txt'), `${delay(12)}\n`)
    service = openService(service.dataDir)
    await service.call('shifts.open', { shift })
    await expect.poll(texts, patiently).toEqual([...three, delay(12)])

    writeFileSync(join(folder, 'd.txt'), delay(13).slice(0, -2))
    writeFileSync(join(folder, 'e.txt'), `${delay(14)}\n`)
    await sleep(3500)
    expect(await texts()).toHaveLength(4)
    appendFileSync(join(folder, 'd.txt'), '13')
    await sleep(2500)
    vi.setSystemTime(Date.now() + 60_000)
    await expect.poll(texts, patiently).toEqual([...three, delay(12), delay(14), delay(13)])

    const files = readdirSync(service.dataDir, { recursive: true, withFileTypes: true })
    const own = files.filter((file) => file.isFile() && file.parentPath !== folder)
    expect(own.filter((file) => readFileSync(join(file.parentPath, file.name)).includes('QUORRA'))).toEqual([])
  })
})
