import type { Store } from '@main/store/store'
import { airportZonesSchema, type ImportOptions } from '@shared/model/import-options'

type Zones = NonNullable<ImportOptions['zones']>

const KEY = 'import.zones'

/** The airports' zones that the user has added or corrected. */
export function storedZones(store: Store): Zones {
  return store.preferences.get(KEY, airportZonesSchema) ?? {}
}

export function storeZones(store: Store, zones: Zones): void {
  store.preferences.set(KEY, zones)
}

/** The options' own zones win. */
export function withStoredZones(store: Store, options: ImportOptions): ImportOptions {
  return { ...options, zones: { ...storedZones(store), ...options.zones } }
}
