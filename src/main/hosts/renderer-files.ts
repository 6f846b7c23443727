import { readFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { installedPath } from '@main/disk/installation'

const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'"
].join('; ')

export const SECURITY_HEADERS = {
  'content-security-policy': CONTENT_POLICY,
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store'
}

const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png'
}

export interface RendererFile {
  body: Uint8Array<ArrayBuffer>
  headers: Record<string, string>
}

/** The built page or one of its assets. Null for any other address. */
export async function readRendererFile(pathname: string): Promise<RendererFile | null> {
  const name = pathname === '/' ? 'index.html' : /^\/(assets\/[\w.-]+)$/.exec(pathname)?.[1]
  const type = name && TYPES[extname(name)]
  if (!type) return null
  const body = await readFile(installedPath('out/renderer', name)).catch(() => null)
  return body && { body, headers: { ...SECURITY_HEADERS, 'content-type': type } }
}
