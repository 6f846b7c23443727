import { createReadStream } from 'node:fs'
import { open, readdir, stat } from 'node:fs/promises'
import { basename, join, resolve } from 'node:path'
import { pipeline, Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { InputError } from '@shared/model/input-error'
import { beyondLimit, LIMITS } from '../limits'
import type { SourceFile } from './source-file'

export type { SourceFile }
export type Progress = (fraction: number) => void

/** An archive with such a part is one office document. */
const DOCUMENT_PART = /^((xl|word|ppt)\/|content\.xml$|Index\/.*\.iwa$)/

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission to read it is denied'
}

/** Whatever the disk or an unpacker throws is a fault of the file. */
export function unreadable(name: string, error: unknown): InputError {
  if (error instanceof InputError) return error
  const { code = '', message } = error as NodeJS.ErrnoException
  return new InputError(`${name}: ${CAUSES[code] ?? `the file is damaged or cannot be read (${message})`}`)
}

/** The file itself, or the files of a folder or a zip archive. A workbook is one file. */
export async function listFiles(path: string): Promise<SourceFile[]> {
  try {
    if ((await stat(path)).isDirectory()) return await listFolder(path)
    const file = await diskFile(path)
    if (!isZip(await firstBytes(file))) return [file]
    const { listZip } = await import('./zip')
    const members = await listZip(file)
    if (members.some(({ name }) => DOCUMENT_PART.test(name))) return [file]
    return members
      .filter(({ name }) => !/(^|\/)(\.|__MACOSX)/.test(name))
      .map((member) => ({ ...member, name: basename(member.name) }))
  } catch (error) {
    throw unreadable(path, error)
  }
}

async function listFolder(path: string): Promise<SourceFile[]> {
  const names = (await readdir(path)).filter((name) => !/^(\.|~\$)/.test(name)).sort()
  if (names.length > LIMITS.files) throw beyondLimit(path, LIMITS.files, 'files')
  const files: SourceFile[] = []
  for (const name of names) if ((await stat(join(path, name))).isFile()) files.push(await diskFile(join(path, name)))
  return files
}

async function diskFile(path: string): Promise<SourceFile> {
  const name = sourceName(path)
  const stats = await stat(path)
  if (!stats.isFile()) throw new InputError(`${path}: this is a pipe or a device; save its content as a file first`)
  if (stats.size > LIMITS.bytes) throw beyondLimit(name, LIMITS.bytes, 'bytes')
  return { name, path, size: stats.size, open: () => createReadStream(path) }
}

export function sourceName(path: string): string {
  return basename(resolve(path))
}

export async function firstBytes(file: SourceFile): Promise<Buffer> {
  try {
    for await (const chunk of file.open()) return chunk
  } catch (error) {
    throw unreadable(file.name, error)
  }
  return Buffer.alloc(0)
}

export function isZip(start: Buffer): boolean {
  return ['PK\x03\x04', 'PK\x05\x06'].includes(start.toString('latin1', 0, 4))
}

/** A gzip file ends with its unpacked size, modulo 4 GiB, which lets most oversized ones be refused unread. */
async function declaresTooMuch({ path, size }: SourceFile): Promise<boolean> {
  if (!path || size < 18) return false
  const handle = await open(path)
  const { buffer } = await handle.read(Buffer.alloc(4), 0, 4, size - 4).finally(() => handle.close())
  // A file that was cut short ends in noise. Deflate packs at most 1,032 to 1.
  return buffer.readUInt32LE() > LIMITS.bytes && buffer.readUInt32LE() <= size * 1032
}

/** The file's content, unpacked if it is gzipped. */
export async function* readBytes(file: SourceFile, onProgress?: Progress): AsyncGenerator<Buffer> {
  async function* packed(): AsyncGenerator<Buffer> {
    let done = 0
    for await (const chunk of file.open()) {
      yield chunk
      onProgress?.(Math.min((done += chunk.length) / file.size, 1))
    }
  }
  try {
    const start = await firstBytes(file)
    const gzipped = start[0] === 0x1f && start[1] === 0x8b
    if (gzipped && (await declaresTooMuch(file)))
      throw beyondLimit(`${file.name} is cut short or too large`, LIMITS.bytes, 'bytes unpacked')
    const chunks: AsyncIterable<Buffer> = gzipped
      ? pipeline(Readable.from(packed(), { highWaterMark: 1 }), createGunzip({ chunkSize: 65_536 }), () => {})
      : packed()
    let unpacked = 0
    for await (const chunk of chunks) {
      if ((unpacked += chunk.length) > LIMITS.bytes) throw beyondLimit(file.name, LIMITS.bytes, 'bytes unpacked')
      yield chunk
    }
  } catch (error) {
    throw unreadable(file.name, error)
  }
}
