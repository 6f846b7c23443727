import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { tempDir } from '../support/temp'

const file = (status: string, ...tests: string[]) => ({ status, assertionResults: tests.map((status) => ({ status })) })

it.each([
  ['all passed', [file('passed', 'passed', 'passed')], 0, '2 passed, 0 failed'],
  ['one failed', [file('failed', 'passed', 'failed')], 1, '1 passed, 1 failed'],
  ['one was skipped', [file('passed', 'passed', 'skipped')], 1, '1 passed, 0 failed, 1 skipped'],
  ['a file did not load', [file('passed', 'passed'), file('failed')], 1, '1 passed, 1 failed'],
  ['none ran', [], 1, '0 passed, 1 failed']
])("sums up CI's tests when %s", (_name, testResults, status, line) => {
  const report = join(tempDir(), 'report.json')
  writeFileSync(report, JSON.stringify({ testResults }))
  const run = spawnSync(process.execPath, ['scripts/tally.js', report], { encoding: 'utf8' })
  expect([run.status, run.stdout.trim().split('\n').at(-1)]).toEqual([status, line])
})
