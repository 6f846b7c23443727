import { randomBytes, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string
  ) {
    super(message)
  }
}

/** Lets in only the page that was opened with the address printed at launch. */
export class Guard {
  readonly token = randomBytes(24).toString('base64url')

  constructor(private readonly port: number) {}

  /** Cookies ignore ports, so the name keeps two servers apart. */
  get cookie(): string {
    return `offblock-${this.port}=${this.token}; HttpOnly; SameSite=Strict; Path=/`
  }

  /** Gives the request's address, or throws a Refusal. */
  admit({ headers, url = '/' }: IncomingMessage): URL {
    const origins = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${this.port}`).origin)
    const origin = `http://${headers.host ?? ''}`
    if (!origins.includes(origin)) throw new Refusal(403, 'This server answers only on its loopback address.')
    if (headers.origin !== undefined && headers.origin !== origin) throw new Refusal(403, 'That origin is not allowed.')
    if (!url.startsWith('/')) throw new Refusal(400, 'That is not a path.')
    const address = new URL(origin + url)
    // A page on another loopback port would be sent the cookie too; the browser says so in this header.
    const ownPage = ['same-origin', 'none', undefined].includes(headers['sec-fetch-site'])
    const cookie = ownPage ? new RegExp(`(?:^|; )offblock-${this.port}=([^;]*)`).exec(headers.cookie ?? '')?.[1] : ''
    if (!this.isToken(address.searchParams.get('token') ?? cookie ?? ''))
      throw new Refusal(401, 'Open the whole address that "offblock serve" printed, token included.')
    return address
  }

  private isToken(text: string): boolean {
    const [given, wanted] = [Buffer.from(text), Buffer.from(this.token)]
    return given.length === wanted.length && timingSafeEqual(given, wanted)
  }
}

/** The request's body, refused once it is seen to exceed the limit. */
export function limitedBody(request: IncomingMessage, limit: number): AsyncIterable<Buffer> {
  const tooLarge = new Refusal(413, `The request is larger than ${limit / 2 ** 20} MB.`)
  if (Number(request.headers['content-length']) > limit) throw tooLarge
  return (async function* (): AsyncIterable<Buffer> {
    let size = 0
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > limit) throw tooLarge
      yield chunk
    }
  })()
}
