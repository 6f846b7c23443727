import { createReadStream } from 'node:fs'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { basename } from 'node:path'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import type { Service } from '@main/service/service'
import { readRendererFile } from '../renderer-files'
import { limitedBody, Refusal } from './guard'

const LARGEST_CALL = 8 * 2 ** 20
const LARGEST_UPLOAD = 2048 * 2 ** 20

export interface Exchange {
  service: Service
  /** The exports' paths, by the address that fetches them. */
  downloads: ReadonlyMap<string, string>
  address: URL
  request: IncomingMessage
  response: ServerResponse
}

function sendJson(response: ServerResponse, json: string): void {
  response.writeHead(200, { 'content-type': 'application/json' }).end(json)
}

async function call({ service, request, response }: Exchange): Promise<void> {
  sendJson(response, await service.answer(await text(limitedBody(request, LARGEST_CALL))))
}

async function upload({ service, address: { searchParams }, request, response }: Exchange): Promise<void> {
  const body = limitedBody(request, LARGEST_UPLOAD)
  const receive = (): unknown =>
    service.context.files.receive(searchParams.get('name') ?? '', searchParams.get('folder'), body)
  sendJson(response, await service.reply(receive))
}

function events({ service, response }: Exchange): void {
  response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders()
  response.on(
    'close',
    service.subscribe((event) => response.write(`data: ${JSON.stringify(event)}\n\n`))
  )
}

async function download(path: string, response: ServerResponse): Promise<void> {
  response.writeHead(200, {
    'content-type': 'application/octet-stream',
    'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(basename(path)).replaceAll("'", '%27')}`
  })
  await pipeline(createReadStream(path), response)
}

export async function route(exchange: Exchange): Promise<void> {
  const { address, request, response } = exchange
  const line = `${request.method ?? ''} ${address.pathname}`
  if (line === 'POST /api/call') return call(exchange)
  if (line === 'POST /api/upload') return upload(exchange)
  if (line === 'GET /api/events') return events(exchange)
  if (request.method !== 'GET') throw new Refusal(405, 'That method is not allowed.')
  const exported = exchange.downloads.get(address.pathname)
  if (exported) return download(exported, response)
  const file = await readRendererFile(address.pathname)
  if (!file) throw new Refusal(404, 'There is nothing at that address.')
  response.writeHead(200, file.headers).end(file.body)
}
