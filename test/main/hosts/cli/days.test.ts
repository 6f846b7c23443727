import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { runCli, runCliJson } from '../../../support/cli'
import { tempDir } from '../../../support/temp'
import { example, file, TABLE } from '../../import/files'

describe('the commands on days', () => {
  it('inspect names the flag that settles a doubt, and then prints the flights', async () => {
    const path = file([TABLE, 'XX1,A1,FRA,MUC,03/04/2024 08:00,03/04/2024 09:00'])
    expect(await runCli(['inspect', path, '--json'])).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('--date-order')
    })
    expect(await runCliJson(['inspect', path, '--date-order', 'dmy'])).toMatchObject({
      flights: [
        {
          id: 'XX1/2024-04-03/FRA',
          scheduledOut: '2024-04-03T06:00:00Z',
          actualOut: null,
          status: 'scheduled',
          previous: null
        }
      ],
      notices: []
    })
  })

  it('import stores a file once or not at all, and export gives it back', async () => {
    const store = ['--data-dir', tempDir()]
    const out = join(tempDir(), 'day.xlsx')
    const { code } = await runCli(['import', example('tables'), example('tables'), file('nothing'), ...store])
    expect(code).toBe(2)
    await runCliJson(['export', '--out', out, ...store])
    expect((await runCliJson(['import', out, ...store])).notices).toEqual([])
    expect((await runCliJson(['days', ...store])).days).toMatchObject([
      { carrier: 'XA', date: '2025-06-12', flights: 66, passengers: 'real' }
    ])
  })
})
