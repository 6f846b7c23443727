import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { Curve } from '@main/forecast/curve'
import { RecordReader } from '@main/forecast/reading'

const unit = fc.double({ min: 0, max: 1, maxExcluded: true, noNaN: true })

it('inverts a curve as a search of all its entries does, through flat and steep parts', () => {
  const rises = fc.array(fc.constantFrom(0, 0.001, 1, 300), { minLength: 2, maxLength: 40 })
  fc.assert(
    fc.property(rises, unit, (steps, share) => {
      let total = 0
      const values = steps.map((rise) => (total += rise))
      const curve = new Curve(0, 1, values)
      for (const y of [share * total, ...values].filter((each) => values[0] < each && each < total)) {
        const low = values.findLastIndex((value) => value <= y)
        expect(curve.inverse(y)).toBe(low + (y - values[low]) / (values[low + 1] - values[low]))
      }
    })
  )
})

it('draws a hidden cause by its rank among those seen that are no longer than the delay', () => {
  const seen = fc.array(fc.integer({ min: 0, max: 200 }), { minLength: 30, maxLength: 2000, size: 'max' })
  fc.assert(
    fc.property(seen, fc.integer({ min: 1, max: 200 }), unit, (floors, delay, drawn) => {
      const reader = new RecordReader('standard')
      for (const floor of floors) reader.see(floor, null)
      const possible = floors.filter((floor) => floor <= delay).sort((a, b) => a - b)
      expect(reader.split(delay, 1, drawn).floor).toBe(possible[Math.floor(drawn * possible.length)] ?? 0)
    })
  )
})
