import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { canLaunch, HOSTS, launch, type App } from '../support/app'
import { accessibilityFaults } from '../support/axe'
import { dataDirWith, storedDates } from '../support/stored-days'

// Stands for the rest of the network: whatever reaches it has got out.
let connections = 0
const outside = createServer((_request, response) => response.end()).on('connection', () => connections++)
await once(outside.listen(0, '127.0.0.1'), 'listening')
const OUTSIDE = `http://127.0.0.1:${(outside.address() as AddressInfo).port}/`
afterAll(() => void outside.close())

for (const host of HOSTS)
  describe.skipIf(!canLaunch(host))(`the shell under ${host}`, () => {
    let app: App
    beforeAll(async () => void (app = await launch(host, { dataDir: dataDirWith('2024-05-01') })))
    afterAll(() => app.close())

    const button = (name: string) => app.page.getByRole('button', { name, exact: true })
    const theme = () => app.page.locator('html').getAttribute('data-theme')

    it('changes screen from the keyboard', async () => {
      await app.page.keyboard.press('Control+5')
      await expect.poll(() => app.page.locator('nav [aria-current=page]').first().innerText()).toBe('Settings')
    })

    it('keeps the chosen theme over a restart', async () => {
      await button('Switch to the light theme').click()
      expect(await accessibilityFaults(app.page)).toEqual([])
      await app.restart()
      await expect.poll(theme).toBe('light')
    })

    it('restores a backup, and shows what that held', async () => {
      await app.goTo('Settings')
      await button('Theme and backups').click()
      await app.page.getByRole('row', { name: 'Daily' }).getByRole('button', { name: 'Restore…' }).click()
      await Promise.all([app.page.waitForEvent('load'), button('Restore').click()])
      await button('Theme and backups').click()
      await app.page.getByRole('row', { name: 'Before a restore' }).waitFor()
      expect(await theme()).toBe('dark')
      expect(storedDates(app.dataDir)).toEqual(['2024-05-01'])
      expect(app.errors).toEqual([])
    })

    it('runs no injected script, and lets the page reach nothing outside', async () => {
      const blocked = await app.page.evaluate(async (address) => {
        const directives = new Set<string>()
        document.addEventListener('securitypolicyviolation', (event) => directives.add(event.effectiveDirective))
        document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }))
        document.body.insertAdjacentHTML('beforeend', `<img src="${address}" onerror="window.ran = true">`)
        await fetch(address).catch(() => {})
        for (let tries = 0; directives.size < 4 && tries < 100; tries++)
          await new Promise((done) => setTimeout(done, 50))
        return { directives: [...directives].sort(), ran: 'ran' in window }
      }, OUTSIDE)
      expect(blocked).toEqual({
        directives: ['connect-src', 'img-src', 'script-src-attr', 'script-src-elem'],
        ran: false
      })
      expect(connections).toBe(0)
    })

    if (host !== 'electron') return

    it('gives the page the bridge and nothing of Node', async () => {
      expect(await app.page.evaluate('[typeof require, typeof process, typeof Buffer]')).toEqual(
        Array(3).fill('undefined')
      )
      expect(await app.page.evaluate('Object.keys(window.offblock)')).toEqual(['call', 'addFile', 'listen'])
    })

    it('takes no path and no malformed message from the page', async () => {
      const addPath = `window.offblock.addFile(${JSON.stringify(app.dataDir)}, 'a', null)`
      await expect(app.page.evaluate(addPath)).rejects.toThrow('expected to receive a File')
      await expect(app.page.evaluate("window.offblock.call({ name: 'days.list' })")).rejects.toThrow('expected string')
    })

    it('grants no permission', async () => {
      expect(await app.page.evaluate('Notification.requestPermission()')).toBe('denied')
      expect(
        await app.page.evaluate("navigator.permissions.query({ name: 'camera' }).then(({ state }) => state)")
      ).toBe('denied')
    })

    it('opens no window and goes to no other page', async () => {
      expect(await app.page.evaluate((address) => window.open(address) === null, OUTSIDE)).toBe(true)
      const stayed = await app.page.evaluate(async (address) => {
        location.href = address
        await new Promise((done) => setTimeout(done, 500))
        return location.origin
      }, OUTSIDE)
      expect([stayed, connections]).toEqual(['app://offblock', 0])
    })
  })
