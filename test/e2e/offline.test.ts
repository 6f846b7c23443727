import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { acceptFirst } from '../support/accept-first'
import { serve } from '../support/served'
import { tempDir } from '../support/temp'

it('imports, plans and exports without an attempt to use the network', async () => {
  const log = join(tempDir(), 'network.log')
  const guard = join(import.meta.dirname, '../support/no-network.cjs')
  await using app = await serve(tempDir(), { NODE_OPTIONS: `--require ${JSON.stringify(guard)}`, NETWORK_LOG: log })

  const [example] = await app.call('days.examples')
  const [day] = await app.call('days.import', { source: { file: example.file.id } })
  await app.call('days.export', { carrier: day.carrier, date: day.date, format: 'xlsx' })
  const shift = await app.call('shifts.demo')
  await acceptFirst(app.call, shift)
  await app.call('shifts.exportActions', { shift })

  const lines = new Set(readFileSync(log, 'utf8').trim().split('\n'))
  expect([...lines]).toEqual(['watching the process', 'watching a worker'])
})
