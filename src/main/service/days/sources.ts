import type { DaySources } from '@main/simulator/prepared-day'
import { unpackDay, type DayData } from '@main/store/packed-day'
import type { Store } from '@main/store/store'
import type { DayKey } from '@shared/api/days'
import type { StoredDay } from '@shared/model/day-summary'
import { InputError } from '@shared/model/input-error'
import { DEFAULT_SEED, type Settings } from '@shared/model/settings'
import { historyVersions } from '../shifts/new-shift'

/** A stored day with its history, as it crosses to a job. */
export interface PackedSources {
  day: DayData
  history: DayData[]
  settings: Settings
}

export function storedDay(store: Store, { carrier, date }: DayKey): StoredDay {
  const day = store.days.find(carrier, date)
  if (!day) throw new InputError(`${carrier} ${date} is not in the store. Import it in Data.`)
  return day
}

export function packedSources(store: Store, key: DayKey, settings: Settings): PackedSources {
  const history = historyVersions(store, key.carrier, key.date, settings.planning.historyDays)
  return {
    day: store.days.read(storedDay(store, key).version),
    history: history.map((version) => store.days.read(version)),
    settings
  }
}

export function unpackSources({ day, history, settings }: PackedSources): DaySources {
  return { day: unpackDay(day), history: history.map(unpackDay), settings, seed: DEFAULT_SEED }
}
