import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { canLaunch, HOSTS, launch, type App } from '../support/app'
import { accessibilityFaults } from '../support/axe'
import { DATE } from '../support/days'
import { dataDirWith } from '../support/stored-days'
import { resultsIn, studyFile } from '../support/studies'

for (const host of HOSTS)
  describe.skipIf(!canLaunch(host))(`the Studies screen under ${host}`, () => {
    let app: App
    beforeAll(async () => {
      app = await launch(host, { dataDir: dataDirWith(DATE), theme: host === 'serve' ? 'light' : 'dark' })
      app.page.setDefaultTimeout(100_000)
      await app.goTo('Studies')
    })
    afterAll(() => app.close())

    const button = (name: string) => app.page.getByRole('button', { name, exact: true })

    it('defines a study, runs it, shows its charts with their tables, and exports it', async () => {
      const { page } = app
      await button('Define a study').click()
      await page.getByLabel('What happens').selectOption('paper')
      await page.getByLabel('Evaluations').fill('2')
      await page.getByLabel('Message passing').uncheck()
      expect(await page.getByRole('dialog').getByRole('status').innerText()).toMatch(/^12 runs, roughly/)
      expect(await page.getByRole('dialog').innerText()).toContain('Local rule does what is best for each flight alone')
      await page.getByLabel('Airports').fill('ZZZ')
      await button('Run study').click()
      expect(await page.getByRole('dialog').getByRole('alert').innerText()).toContain('ZZZ')
      expect(await accessibilityFaults(page)).toEqual([])
      await page.getByLabel('Airports').fill('hub')
      await button('Run study').click()

      await page
        .getByRole('navigation', { name: 'Screens' })
        .getByTitle(/^Study: /)
        .waitFor()
      expect(await page.getByLabel('Progress and messages').textContent()).not.toContain('Study: ')
      await page.getByText(/On simulated days, Tailwise would save an estimated/).waitFor()
      await page.getByLabel('Policy').selectOption('greedy')
      await button('Savings').click()
      const chart = page.getByRole('figure').filter({ hasText: 'Saving by station: Local rule, BAU' })
      await chart.locator('canvas').waitFor()
      await chart.getByRole('button', { name: 'Show table' }).click()
      expect(await chart.getByRole('row').nth(1).innerText()).toMatch(/^HUB\s+[\d,]+$/)
      expect(await accessibilityFaults(page)).toEqual([])

      expect(resultsIn(await app.exported(() => button('Export CSV').click()))).toHaveLength(12)
      expect(readFileSync(await app.exported(() => button('Export PDF').click()), 'latin1')).toMatch(/^%PDF/)
      expect(readFileSync(await app.exported(() => button('Export XLSX').click()), 'latin1')).toMatch(/^PK/)
      expect(resultsIn(await app.exported(() => button('Export actions').click()))[0]).toHaveProperty('delay_without')
      expect(app.errors).toEqual([])
    })

    if (host === 'serve')
      it('opens a study file, whose name stays text, warns of a letter that its PDF lacks, and deletes it', async () => {
        const name = '<b>Été 台风 ঝ</b>'
        const path = studyFile({ name, policies: ['noop'] })
        await app.page
          .locator('input[type=file][aria-label="Open study file"]')
          .setInputFiles([path, join(dirname(path), 'flights.csv')])
        // The made-up airports have the codes of real ones that lie far apart.
        await app.page
          .getByRole('dialog', { name: /^Notices/ })
          .getByRole('button', { name: 'OK' })
          .click()
        await app.page.getByText(/doing nothing costs an estimated/).waitFor()
        await app.exported(() => button('Export PDF').click())
        await app.page.getByRole('alert').filter({ hasText: 'No font has ঝ (U+099D), so' }).waitFor()
        await app.page.getByLabel('Compare with').selectOption({ index: 1 })
        await app.page.getByRole('heading', { name: 'What differs' }).waitFor()
        await button('Delete').click()
        expect(await app.page.getByRole('dialog').innerText()).toContain(name)
        await button('Delete study').click()
        await app.page.getByRole('heading', { name }).waitFor({ state: 'detached' })
      })
  })
