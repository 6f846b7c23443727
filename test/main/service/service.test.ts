import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { headlessHost } from '@main/hosts/headless'
import { Service } from '@main/service/service'
import { Cancelled } from '@shared/api/failure'
import { COMMANDS } from '@shared/api/table'
import { openService } from '../../support/service'
import { tempDir } from '../../support/temp'

const service = new Service(headlessHost(tempDir()))
const { files, tasks, log } = service.context
afterAll(() => service.close())

const answer = async (request: unknown) => JSON.parse(await service.answer(JSON.stringify(request)))

describe('commands', () => {
  it('each have a handler, behind a schema', async () => {
    for (const name of Object.keys(COMMANDS))
      expect((await answer({ name, input: 'not its input' })).failure, name).toEqual({
        kind: 'input',
        message: expect.stringMatching(/^Invalid input/)
      })
  })

  it.each(['days.nothing', 'constructor', '__proto__'])('do not include %s', async (name) => {
    expect((await answer({ name })).failure.message).toBe(`There is no command named ${name}.`)
  })

  it('are not read from a request that is malformed', async () => {
    for (const text of ['', '{', 'null', '{"name":7}'])
      expect(await service.answer(text)).toContain('The request is not a command.')
  })

  it("send a fault's stack to the log and not to the page", async () => {
    const reply = await service.reply(() => Promise.reject(new Error('a slip')))
    expect(JSON.parse(reply)).toEqual({ failure: { kind: 'fault', message: 'a slip' } })
    expect(readFileSync(log.path, 'utf8')).toMatch(/a slip\s+at .*service\.test\.ts/)
  })

  it("keep the page away from the service's own preferences", async () => {
    service.context.store.preferences.set('folder', '/private')
    expect(await service.call('preferences.get', { key: 'folder' })).toBeNull()
  })
})

describe('tasks', () => {
  it('are listed with their progress until they are cancelled', async () => {
    const work = tasks.run('Importing', async ({ signal, onProgress }) => {
      onProgress({ done: 1, total: 4 })
      await once(signal, 'abort')
      throw new Cancelled()
    })
    const [task] = await service.call('tasks.list')
    expect(task).toMatchObject({ label: 'Importing', progress: { done: 1, total: 4 } })
    await Promise.all([expect(work).rejects.toThrow(Cancelled), service.call('tasks.cancel', { id: task.id })])
    expect(await service.call('tasks.list')).toEqual([])
  })
})

describe('files', () => {
  it('are reached only through a handle that was given out', () => {
    const folder = tempDir()
    const handle = files.add(folder)
    expect(handle).toEqual({ id: expect.any(String), name: basename(folder), kind: 'folder' })
    expect(files.pathOf(handle.id)).toBe(folder)
    for (const id of [folder, randomUUID()]) expect(() => files.pathOf(id)).toThrow('no longer open')
  })

  it('are uploaded inside their folder, whatever their name', async () => {
    const { id } = files.newFolder('..')
    for (const name of ['a/b.csv', '../up.csv', '/root.csv', '..\\back.csv']) await files.receive(name, id, 'text')
    const found = readdirSync(files.pathOf(id), { recursive: true, encoding: 'utf8' }).filter((name) =>
      name.endsWith('.csv')
    )
    expect(found.sort()).toEqual(['.._back.csv', join('_', 'root.csv'), join('_', 'up.csv'), join('a', 'b.csv')])
  })

  it("are never uploaded into a folder of the user's", async () => {
    await expect(files.receive('a.csv', files.add(tempDir()).id, 'text')).rejects.toThrow('takes no uploads')
  })

  it('are deleted with the service, if they were uploaded', async () => {
    const other = openService()
    const path = other.context.files.pathOf((await other.context.files.receive('day.csv', null, 'text')).id)
    expect([basename(path), readFileSync(path, 'utf8')]).toEqual(['day.csv', 'text'])
    await other.close()
    expect(existsSync(path)).toBe(false)
  })
})
