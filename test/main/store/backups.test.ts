import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { backUpDaily } from '@main/service/backups'
import { Backups } from '@main/store/backups'
import { storePath } from '@main/store/database'
import { restoreBackup } from '@main/store/restore'
import { Store } from '@main/store/store'
import { openService, type TestService } from '../../support/service'
import { dataDirWith, packedDay, storedDates } from '../../support/stored-days'

afterEach(() => void vi.useRealTimers())

const dates = async (service: TestService) => (await service.call('days.list')).map(({ date }) => date)

async function backedUp() {
  const store = new Store(dataDirWith('2024-05-01'))
  const { name } = await new Backups(store.dataDir).create(store.db, 'manual')
  const page = store.db.prepare("SELECT rootpage FROM sqlite_schema WHERE name = 'days'").pluck().get() as number
  store.close()
  const path = storePath(store.dataDir)
  const damageDays = () => writeFileSync(path, readFileSync(path).fill(0xff, (page - 1) * 4096, page * 4096))
  return { dataDir: store.dataDir, name, path, damageDays }
}

describe('backups', () => {
  it('are made once a day, and the last seven are kept', async () => {
    const store = new Store(dataDirWith('2024-05-01'))
    vi.useFakeTimers({ toFake: ['Date'] })
    for (let hours = 0; hours < 9 * 24; hours += 12) {
      vi.setSystemTime(Date.UTC(2024, 5, 1, hours))
      await backUpDaily(store)
    }
    store.close()
    expect(readdirSync(join(store.dataDir, 'backups'))).toEqual(
      [3, 4, 5, 6, 7, 8, 9].map((day) => `2024-06-0${day}T00-00-00.000Z-daily.db`)
    )
  })

  it('are restored in a running service, and that can be undone', async () => {
    const { dataDir, name } = await backedUp()
    await using service = openService(dataDir)
    service.context.store.days.put([packedDay('2024-05-02')])
    const restoring = service.call('backups.restore', { name })
    expect(await dates(service)).toEqual(['2024-05-01'])
    await restoring
    expect(service.events.map((event) => event.name)).toContain('backups.restored')

    const { backups } = await service.call('backups.status')
    await service.call('backups.restore', { name: backups.find(({ reason }) => reason === 'restore')!.name })
    expect(await dates(service)).toEqual(['2024-05-01', '2024-05-02'])
  })

  it('are not restored under another user of the store', async () => {
    const { dataDir, name } = await backedUp()
    await using service = openService(dataDir)
    const other = new Store(dataDir)
    other.days.put([packedDay('2024-05-02')])
    await expect(service.call('backups.restore', { name })).rejects.toThrow('Another Offblock window or command')
    other.close()
    expect(await dates(service)).toEqual(['2024-05-01', '2024-05-02'])
  })

  it('are refused when damaged or not in the list', async () => {
    const { dataDir, name } = await backedUp()
    await expect(restoreBackup(dataDir, '../offblock.db')).rejects.toThrow('There is no backup named')
    writeFileSync(join(dataDir, 'backups', name), 'spoilt'.repeat(100))
    await expect(restoreBackup(dataDir, name)).rejects.toThrow(`The backup ${name} is damaged`)
    expect(storedDates(dataDir)).toEqual(['2024-05-01'])
  })

  it('replace a store that does not open, which is kept beside it', async () => {
    const { dataDir, name, path } = await backedUp()
    writeFileSync(path, 'spoilt'.repeat(100))
    await restoreBackup(dataDir, name)
    expect(storedDates(dataDir)).toEqual(['2024-05-01'])
    const kept = readdirSync(dataDir).find((file) => /^damaged-.*db$/.test(file))!
    expect(readFileSync(join(dataDir, kept), 'utf8')).toBe('spoilt'.repeat(100))
  })

  it('find damage deep in a store, which then takes no write until it is restored', async () => {
    const { dataDir, name, damageDays } = await backedUp()
    damageDays()
    await using service = openService(dataDir)
    expect(await service.next('backups.changed')).toMatchObject({
      problem: expect.stringContaining('is damaged'),
      backups: [{ name }]
    })
    await expect(service.call('preferences.set', { key: 'a', value: 1 })).rejects.toThrow('is damaged')
    await service.call('backups.restore', { name })
    expect(await dates(service)).toEqual(['2024-05-01'])
  })
})
