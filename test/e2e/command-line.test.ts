import { readFileSync, writeFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { createProgram } from '@main/hosts/cli/program'
import { storePath } from '@main/store/database'
import { file } from '../main/import/files'
import { printed, runCli, runCliJson, spawnCli, stop } from '../support/cli'
import { dataDirWith, storedDates } from '../support/stored-days'

describe('offblock', () => {
  it('has help for every command', async () => {
    const names = (await createProgram()).commands.map((command) => command.name())
    expect(names).toEqual(
      expect.arrayContaining(['serve', 'inspect', 'import', 'days', 'plan', 'solve', 'replay', 'study'])
    )
    for (const name of names)
      expect(await runCli([name, '--help'])).toEqual({
        code: 0,
        stdout: expect.stringMatching(new RegExp(`^Usage: offblock ${name}[^]*--json`)),
        stderr: ''
      })
  })

  it('loads a command without the others', async () => {
    const namesFor = async (word?: string) => (await createProgram(word)).commands.map((command) => command.name())
    const all = await namesFor()
    for (const name of all) {
      expect(await namesFor(name)).toContain(name)
      expect(await namesFor(name)).not.toEqual(all)
    }
  })

  it.each([
    [['--nonsense'], 'unknown option'],
    [['inport'], 'neither a file nor a command'],
    [['serve', '--port', 'http'], 'from 0 to 65535'],
    [['restore'], 'missing required argument']
  ])('exits with 2, and no stack trace, on %j', async (args, cause) => {
    const { code, stdout, stderr } = await runCli(args)
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
    expect(stderr).toContain(cause)
    expect(stderr).not.toMatch(/^\s+at /m)
  })

  it('says how it read a table, and takes answers as flags', async () => {
    const path = file(['flight,from,to,std,sta,status', 'XX1,LHR,Q9Q,2024-03-14 08:00,11:40,DEL'])
    const answers = ['--file-zone', 'Europe/Paris', '--status', 'DEL=cancelled', '--same-airport', 'q9q=ATH']
    expect((await runCliJson(['inspect', path, ...answers])).flights).toMatchObject([
      { destination: 'ATH', scheduledIn: '2024-03-14T10:40:00Z', status: 'cancelled', passengers: null }
    ])
    const { stderr } = await runCli(['import', path, ...answers, '--data-dir', dataDirWith()])
    expect(stderr).toMatch(/std as scheduled_out[^]*Times are in Europe\/Paris/)
  })

  it('refuses a damaged store, and restores it', async () => {
    const dataDir = dataDirWith('2024-05-01')
    const { backups } = await runCliJson(['backups', '--create', '--data-dir', dataDir])
    writeFileSync(storePath(dataDir), readFileSync(storePath(dataDir)).fill(1, 0, 100))
    expect(await runCli(['days', '--data-dir', dataDir])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('is damaged')
    })
    await runCliJson(['--data-dir', dataDir, 'restore', backups[0].name])
    expect(storedDates(dataDir)).toEqual(['2024-05-01'])
  })

  it.runIf(process.platform === 'linux')(
    'falls back to serve without a display, saying so, and stops on Ctrl-C',
    async () => {
      const child = spawnCli([], { env: { DISPLAY: '', WAYLAND_DISPLAY: '' } })
      const [, address] = await Promise.all([
        printed(child, /no display. Falling back/),
        printed(child, /http:\S+(?=\n)/)
      ])
      const page = await (await fetch(address)).text()
      await stop(child, 'SIGINT')
      expect(page).toContain('<title>Offblock</title>')
      expect(child.exitCode).toBe(0)
    }
  )
})
