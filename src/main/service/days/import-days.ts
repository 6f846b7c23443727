import { basename } from 'node:path'
import type { ImportedDay } from '@shared/api/days'
import type { ImportOptions } from '@shared/model/import-options'
import type { Context } from '../context'
import type { PackedImport } from './import-job'
import { storedZones, storeZones, withStoredZones } from './zones'

export interface Imported extends Omit<PackedImport, 'days'> {
  days: ImportedDay[]
}

/** The one way that a file's days enter the store: all of them or none. The zones that were given are remembered. */
export async function importDays(context: Context, path: string, options: ImportOptions): Promise<Imported> {
  const { store, jobs, tasks, emit } = context
  const input = { path, options: withStoredZones(store, options) }
  const read = await tasks.run(`Importing ${basename(path)}`, (task) => jobs.run('importDays', input, task))
  const outcomes = store.transaction(() => {
    storeZones(store, { ...storedZones(store), ...options.zones })
    return store.days.put(read.days)
  })
  emit('days.changed', null)
  return { ...read, days: read.days.map(({ summary }, index) => ({ ...summary, outcome: outcomes[index] })) }
}
