import { packDay } from '@main/store/packed-day'
import { Store } from '@main/store/store'
import { airlineDay } from './airline'
import { tempDir } from './temp'

export const packedDay = (date: string, delay = 0) => packDay(airlineDay(date, { ground: () => delay }))

/** A data folder whose store holds a small day for each date, and is closed. */
export function dataDirWith(...dates: string[]) {
  const store = new Store(tempDir())
  store.days.put(dates.map((date) => packedDay(date)))
  store.close()
  return store.dataDir
}

export function storedDates(dataDir: string) {
  const store = new Store(dataDir)
  const dates = store.days.list().map(({ date }) => date)
  store.close()
  return dates
}
