import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { canLaunch, launch, type App } from '../support/app'
import { APP_ROOT } from '../support/cli'
import { ELECTRON } from '../support/runtimes'
import { tempDir } from '../support/temp'

const TABLE =
  'flight,tail,origin,destination,scheduled_out,scheduled_in\nZZ1,N1,MDW,DEN,2024-05-01T10:00Z,2024-05-01T12:00Z\n'

describe.skipIf(!canLaunch('electron'))('the desktop application', () => {
  const folder = tempDir()
  const [first, second] = ['first.csv', 'second.csv'].map((name) => join(folder, name))
  const netLog = join(folder, 'net-log.json')
  let app: App

  beforeAll(async () => {
    for (const path of [first, second]) writeFileSync(path, TABLE)
    app = await launch('electron', { args: [first, `--log-net-log=${netLog}`] })
  })
  afterAll(() => app.close())

  const memory = () => join(app.dataDir, 'window/desktop.json')

  it('opens the file that it was started with', async () => {
    const dialog = app.page.getByRole('dialog', { name: 'first.csv' })
    await dialog.getByRole('button', { name: /^Import/ }).click()
    await expect.poll(() => app.call('days.list')).toMatchObject([{ carrier: 'ZZ', flights: 1 }])
  })

  it("hands a second instance's file to the first", async () => {
    const other = spawn(ELECTRON!, [APP_ROOT, '--no-sandbox', 'second.csv'], {
      cwd: folder,
      env: app.env,
      stdio: 'ignore'
    })
    expect(await once(other, 'exit')).toEqual([0, null])
    await app.page.getByRole('dialog', { name: 'second.csv' }).waitFor()
  })

  it.runIf(process.platform === 'linux')('asks for the sandbox in its renderer', async () => {
    const browser = await app.page.context().browser()!.newBrowserCDPSession()
    const { processInfo } = await browser.send('SystemInfo.getProcessInfo')
    const renderers = processInfo.filter(({ type }) => type === 'renderer')
    expect(renderers).toHaveLength(1)
    expect(readFileSync(`/proc/${renderers[0].id}/cmdline`, 'utf8')).toContain('--enable-sandbox')
  })

  it('has made no network request by the time that it closes', async () => {
    await app.close()
    const { constants, events } = JSON.parse(readFileSync(netLog, 'utf8'))
    const kinds = ['URL_REQUEST_START_JOB', 'HOST_RESOLVER_MANAGER_REQUEST', 'TCP_CONNECT', 'UDP_CONNECT']
    const types = kinds.map((kind) => constants.logEventTypes[kind])
    expect(types).not.toContain(undefined)
    expect(events.filter(({ type }) => types.includes(type))).toEqual([])
  })

  it('remembers its window and the recent files, and keeps a log', async () => {
    await app.close()
    const bounds = { x: 40, y: 50, width: 1100, height: 700 }
    const remembered = JSON.parse(readFileSync(memory(), 'utf8'))
    expect(remembered.recent).toEqual([second, first])
    expect(remembered.bounds).not.toEqual(bounds)

    writeFileSync(memory(), JSON.stringify({ ...remembered, bounds }))
    await app.restart()
    await app.close()
    expect(JSON.parse(readFileSync(memory(), 'utf8')).bounds).toEqual(bounds)
    expect(readFileSync(join(app.dataDir, 'offblock.log'), 'utf8').match(/started on Electron/g)).toHaveLength(2)
  })
})
