import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { openDatabase, storePath } from '@main/store/database'
import { MIGRATIONS } from '@main/store/migrations/list'
import { openService } from '../../support/service'
import { tempDir } from '../../support/temp'

const FOLDER = join(import.meta.dirname, '../../fixtures/stores')
const STORES = readdirSync(FOLDER)

function dataDirOf(store: string) {
  const dataDir = tempDir()
  writeFileSync(storePath(dataDir), gunzipSync(readFileSync(join(FOLDER, store))))
  return dataDir
}

function schemaIn(dataDir: string) {
  const db = openDatabase(dataDir)
  const schema = db.prepare('SELECT name, sql FROM sqlite_schema ORDER BY name').all()
  db.close()
  return schema
}

it('keeps a store of the present format (npm run fixture makes one)', () => {
  expect(STORES).toContain(`format-${MIGRATIONS.length}.db.gz`)
})

it.each(STORES)('brings %s to the tables of a new store, so no released migration has changed', (store) => {
  expect(schemaIn(dataDirOf(store))).toEqual(schemaIn(tempDir()))
})

it.each(STORES)('reads all that %s holds', async (store) => {
  await using service = openService(dataDirOf(store))
  const { call } = service
  expect((await call('days.list')).map(({ flights }) => flights)).toEqual([240, 240, 240])
  expect((await call('settings.list')).find(({ inUse }) => inUse)?.settings.name).toBe('Winter')

  const [{ id: shift }] = await call('shifts.list')
  expect((await call('shifts.open', { shift })).settings.costs.hubDelay).toBe(200)
  const { advice, decisions, reports } = await call('shifts.view', { shift })
  expect(advice).not.toBeNull()
  expect(decisions[0]).toMatchObject({ verdict: 'accepted', by: 'Desk A' })
  expect(reports).toEqual([])

  const [{ id: attempt }] = service.context.store.attempts.list()
  expect(await call('training.debrief', { attempt })).toMatchObject({
    notes: 'A good start.',
    exercise: { name: 'A slow hub' }
  })

  const [{ id: study, done, total }] = await call('studies.list')
  expect([done, total]).toEqual([8, 8])
  expect(await call('studies.findings', { study })).not.toBeNull()
})
