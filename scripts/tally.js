// Sums vitest's JSON reports into one line. It fails if a test failed or was skipped, or a report has no test.
import { existsSync, readFileSync } from 'node:fs'

function statusesIn(path) {
  const files = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).testResults : []
  if (files.length === 0) return [{ status: 'failed', fullName: `${path}: no test ran` }]
  return files.flatMap(({ name, status, assertionResults: tests }) => {
    const failedOutsideItsTests = status === 'failed' && !tests.some((test) => test.status === 'failed')
    return failedOutsideItsTests ? [...tests, { status, fullName: name }] : tests
  })
}

const tests = process.argv.slice(2).flatMap(statusesIn)
const others = tests.filter(({ status }) => status !== 'passed')
const failed = others.filter(({ status }) => status === 'failed').length
const skipped = others.length - failed

for (const { status, fullName } of others) console.log(`${status}: ${fullName}`)
console.log(`${tests.length - others.length} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`)
process.exitCode = others.length > 0 ? 1 : 0
