import { spawn } from 'node:child_process'
import { existsSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, it } from 'vitest'
import { printed, stop } from '../support/cli'
import { hasReference } from '../support/reference'
import { ELECTRON, openDisplay } from '../support/runtimes'
import { tempDir } from '../support/temp'
import { PROJECT, REAL_DAYS, repositoryCopy, shell, USER_ENV } from './project'

const SOURCES = {
  async "npm pack's tarball"() {
    const copy = await repositoryCopy()
    symlinkSync(join(PROJECT, 'node_modules'), join(copy, 'node_modules'))
    return join(copy, (await shell(copy, 'npm', 'pack', '--silent')).trim())
  },
  'a git URL': async () => `git+${pathToFileURL(await repositoryCopy()).href}`
}

for (const [name, source] of Object.entries(SOURCES))
  describe.skipIf(!hasReference || !ELECTRON)(`installed from ${name}`, () => {
    const folder = tempDir()
    const command = join(folder, 'node_modules/.bin/offblock')
    const offblock = async (...args: string[]) =>
      JSON.parse(await shell(folder, command, ...args, '--json', '--data-dir', 'data'))

    beforeAll(async () => {
      await shell(
        folder,
        'npm',
        'install',
        '--prefix',
        folder,
        '--prefer-offline',
        '--no-audit',
        '--no-fund',
        await source()
      )
    })

    it.runIf(process.env.CI)('is checked on Node 20', async () => {
      expect(await shell(folder, 'node', '--version')).toMatch(/^v20\./)
    })

    it('imports and plans a real day', async () => {
      await offblock('import', REAL_DAYS)
      expect((await offblock('days')).days[1]).toMatchObject({ carrier: 'WN', date: '2015-01-02', flights: 3518 })
      const plan = await offblock('plan', REAL_DAYS, '--date', '2015-01-02', '--at', '2015-01-02T16:00:00Z')
      expect(plan.recommendations.length).toBeGreaterThan(0)
      expect(plan.cost).toBeLessThan(plan.noopCost)
    })

    it('opens the desktop application', async () => {
      const display = await openDisplay()
      const env = { ...USER_ENV, ...display.env, ELECTRON_OVERRIDE_DIST_PATH: dirname(ELECTRON!) }
      const child = spawn(command, ['--data-dir', 'data'], { cwd: folder, env, stdio: 'ignore' })
      const log = join(folder, 'data/offblock.log')
      try {
        await expect.poll(() => existsSync(log) && readFileSync(log, 'utf8')).toContain('The window is open')
      } finally {
        await stop(child)
        await display.close()
      }
      expect(child.exitCode).toBe(0)
    })

    it('serves the page', async () => {
      const child = spawn(command, ['serve', '--data-dir', 'data'], { cwd: folder, env: USER_ENV })
      const page = await (await fetch(await printed(child, /http:\S+(?=\n)/))).text()
      await stop(child)
      expect(page).toContain('<title>Offblock</title>')
    })
  })
