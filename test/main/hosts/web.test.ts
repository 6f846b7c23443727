import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { Agent, request, type IncomingMessage } from 'node:http'
import { text } from 'node:stream/consumers'
import { afterAll, describe, expect, it } from 'vitest'
import { startWebHost } from '@main/hosts/web/server'
import { tempDir } from '../../support/temp'

const host = await startWebHost(tempDir(), 0)
afterAll(() => host.close())

const { port, origin, search: TOKEN, searchParams } = new URL(host.address)
const COOKIE = `other=1; offblock-${port}=${searchParams.get('token')}`
const LIST = JSON.stringify({ name: 'tasks.list' })

/** Always to the server under test, whatever the headers claim. With a body it is a POST. */
async function send(path: string, headers = {}, body?: string) {
  const method = body === undefined ? 'GET' : 'POST'
  const outgoing = request({
    host: '127.0.0.1',
    port,
    path,
    method,
    headers,
    agent: new Agent({ keepAlive: true })
  }).end(body)
  const [response] = (await once(outgoing, 'response')) as [IncomingMessage]
  const answer = { status: response.statusCode, headers: response.headers, body: await text(response) }
  outgoing.on('error', () => {}).destroy()
  return answer
}

describe('serve', () => {
  it('answers its own page, by token or by cookie', async () => {
    expect(await send(`/api/call${TOKEN}`, { origin }, LIST)).toMatchObject({ status: 200, body: '{"value":[]}' })
    expect((await send('/api/call', { cookie: COOKIE, 'sec-fetch-site': 'same-origin' }, LIST)).status).toBe(200)
    expect((await send(`/${TOKEN}`)).headers['set-cookie']?.[0]).toContain('HttpOnly; SameSite=Strict')
  })

  it.each(['/', '/assets/index.js', '/api/events', '/api/call', '/api/upload', '/?token=', '/?token=wrong'])(
    'refuses %s without the token',
    async (path) => {
      for (const body of [undefined, LIST]) expect((await send(path, {}, body)).status).toBe(401)
    }
  )

  it.each([
    { host: `other.invalid:${port}` },
    { host: '127.0.0.1:1' },
    { origin: 'http://other.invalid' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' }
  ])('refuses %o, even with the token', async (headers) => {
    expect((await send(`/api/call${TOKEN}`, headers, LIST)).status).toBe(403)
  })

  it('does not take the cookie from a page on another port', async () => {
    expect((await send('/api/events', { cookie: COOKIE, 'sec-fetch-site': 'same-site' })).status).toBe(401)
  })

  it('refuses an oversized body, declared or not', async () => {
    const body = ' '.repeat(9 * 2 ** 20)
    expect((await send(`/api/call${TOKEN}`, {}, body)).status).toBe(413)
    expect((await send(`/api/call${TOKEN}`, { 'transfer-encoding': 'chunked' }, body)).status).toBe(413)
    expect((await send(`/api/upload${TOKEN}`, { 'content-length': 3 * 2 ** 30 }, '')).status).toBe(413)
  })

  it.each([
    '/package.json',
    '/assets/../../../package.json',
    '/assets/..%2f..%2f..%2fbin%2foffblock.js',
    '/api/download/1'
  ])('serves nothing at %s', async (path) => expect((await send(path + TOKEN)).status).toBe(404))

  it('takes an upload, and gives an export as a download', async () => {
    const { files } = host.service.context
    const { value } = JSON.parse((await send(`/api/upload${TOKEN}&name=day.csv`, {}, 'a,b')).body)
    expect([value.name, readFileSync(files.pathOf(value.id), 'utf8')]).toEqual(['day.csv', 'a,b'])
    const saved = await files.save('Zürich.csv', () => 'c,d')
    expect(await send(saved!.download + TOKEN)).toMatchObject({
      body: 'c,d',
      headers: { 'content-disposition': "attachment; filename*=UTF-8''Z%C3%BCrich.csv" }
    })
  })

  it('says that a port is taken', async () => {
    await expect(startWebHost(tempDir(), Number(port))).rejects.toThrow(`Port ${port} is in use`)
  })
})
