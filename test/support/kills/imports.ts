import assert from 'node:assert/strict'
import { unpackDay } from '@main/store/packed-day'
import type { Workload } from './harness'

const DATES = ['2024-05-01', '2024-05-02', '2024-05-03', '2024-05-04', '2024-05-05']
const FLIGHTS = 40

/** Every flight carries the edition in its tail, so that a day made of two editions would show. */
function table(edition: number) {
  const rows = DATES.flatMap((date) =>
    Array.from(
      { length: FLIGHTS },
      (_, index) => `ZZ${index + 1},N${edition}X${index},MDW,DEN,${date}T14:00Z,${date}T16:00Z`
    )
  )
  return ['flight,tail,origin,destination,scheduled_out,scheduled_in', ...rows].join('\n')
}

/** Imports one edition of five days after another, each in the place of the last. */
export function imports(): Workload {
  let [sent, stored, count] = [0, 0, 0]
  return {
    acknowledged: () => count,
    async run(app, underWay) {
      for (;;) {
        await app.call('days.import', { source: { file: await app.upload('days.csv', table(++sent)) } })
        stored = sent
        count++
        underWay()
      }
    },
    check(store) {
      const days = store.days.list().map(({ version }) => unpackDay(store.days.read(version)))
      assert.deepEqual(
        days.map((day) => [day.date, day.flights.length]),
        DATES.map((date) => [date, FLIGHTS])
      )
      const editions = new Set(days.flatMap((day) => day.flights.map(({ tail }) => parseInt(tail!.slice(1)))))
      assert.equal(editions.size, 1, 'The days are of different imports')
      assert.ok(editions.has(stored) || editions.has(sent), 'An acknowledged import is lost')
    }
  }
}
