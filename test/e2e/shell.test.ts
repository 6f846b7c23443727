import { describe, expect, it } from 'vitest'
import { canLaunch, HOSTS, launch } from '../support/app'
import { accessibilityFaults } from '../support/axe'

for (const host of HOSTS)
  describe.skipIf(!canLaunch(host))(`the shell under ${host}`, () => {
    it('keeps the chosen theme over a restart', async () => {
      await using app = await launch(host, { theme: 'dark' })
      await app.goTo('Settings')
      await app.page.getByRole('button', { name: 'Switch to the light theme' }).click()
      expect(await accessibilityFaults(app.page)).toEqual([])
      await app.restart()
      await expect.poll(() => app.page.locator('html').getAttribute('data-theme')).toBe('light')
      expect(app.errors).toEqual([])
    })
  })
