import { expect, it } from 'vitest'
import { isPlainWindow } from '@main/solver/plain-window'
import { refuseFaults } from '@main/solver/window-faults'
import { parseWindow } from '@main/solver/window-schema'
import { messageOf } from '@shared/api/failure'
import { randomWindow, withClosed } from './windows'

type Json = Record<string, unknown>

const asRead = (seed: number): Json => JSON.parse(JSON.stringify(withClosed(randomWindow(seed, 0.5), seed, 0.5)))
const STRAYS = [null, true, '', 'text', -1, 0, 0.5, 2e10, -2e10, 2e12, Infinity, [], [1], [1, 2, 3], ['A'], {}]

function* containersIn(value: unknown): Generator<Json> {
  if (typeof value !== 'object' || value === null) return
  yield value as Json
  for (const part of Object.values(value)) yield* containersIn(part)
}

/** Spoils the window in place, one field at a time, and mends it again. */
function* spoilings(window: Json): Generator<string> {
  for (const container of containersIn(window)) {
    const isList = Array.isArray(container)
    for (const key of isList ? Object.keys(container).slice(0, 1) : [...Object.keys(container), 'rule', 'note']) {
      const [had, was] = [key in container, container[key]]
      for (const stray of STRAYS) {
        container[key] = stray
        yield `${key} as ${JSON.stringify(stray)}`
      }
      if (!isList) Reflect.deleteProperty(container, key)
      yield `${key} left out`
      if (had) container[key] = was
    }
  }
}

function outcomeOf(read: () => unknown) {
  try {
    return read()
  } catch (error) {
    return messageOf(error)
  }
}

it('passes sound windows with every optional field', () => {
  for (let seed = 0; seed < 50; seed++) expect(isPlainWindow(asRead(seed)), `seed ${seed}`).toBe(true)
})

it('passes nothing that the schema would refuse or change', () => {
  const verdicts = new Set<boolean>()
  for (let seed = 0; seed < 4; seed++) {
    const window = asRead(seed)
    for (const spoiling of spoilings(window)) {
      verdicts.add(isPlainWindow(window))
      if (!isPlainWindow(window)) continue
      const quick = outcomeOf(() => refuseFaults(window, 'w.json'))
      expect(quick, spoiling).toEqual(outcomeOf(() => parseWindow(window, 'w.json')))
    }
  }
  expect(verdicts.size).toBe(2)
})
