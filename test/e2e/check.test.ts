import { join } from 'node:path'
import { expect, it } from 'vitest'
import { APP_ROOT, runCli, runCliJson } from '../support/cli'

const example = (name: string) => join(APP_ROOT, 'resources/examples', name)
const RECORD = example('on-time-record.csv')

it("checks a day against the file's earlier dates", async () => {
  const check = await runCliJson(['check', RECORD, '--date', '2025-06-10'])
  expect(check.basis.forecast).toEqual({ kind: 'history', days: 1 })
  expect(check.lookAheads).toHaveLength(4)
  expect(check.overall.arrivals.held).toBeGreaterThan(0.6)
})

it('says that a first day is uncalibrated, and how ties count', async () => {
  const { stdout } = await runCli(['check', RECORD, '--date', '2025-06-09'])
  expect(stdout).toMatch(/Uncalibrated forecast[^]*Look-ahead[^]*ties[^]*A14/)
})

it('refuses a schedule, which has no record', async () => {
  const { code, stderr } = await runCli(['check', example('schedule.ssim'), '--date', '2025-06-17'])
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining('no actual times') })
})
