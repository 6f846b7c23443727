import { isUtf8 } from 'node:buffer'
import { TextDecoder } from 'node:util'
import { InputError } from '@shared/model/input-error'
import { beyondLimit, LIMITS } from '../limits'
import { readBytes, type Progress, type SourceFile } from './files'

const LINE_FEED = 0x0a

interface TextOptions {
  encoding?: string
  /** Called when bytes that are not UTF-8 are read as Windows-1252. */
  onLegacyText?: () => void
  /** Called before a last line that has no line end. */
  onOpenEnd?: () => void
  onProgress?: Progress
  /** Splits a file of fixed-width records that has no line ends. */
  recordLength?: number
}

/** Called with no bytes at the end. */
type Decode = (bytes?: Buffer) => string

function utf16Of(start: Buffer): string | null {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le'
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be'
  const pairs = Math.min(start.length >> 1, 200)
  const zeros = [0, 0]
  for (let i = 0; i < 2 * pairs; i++) if (start[i] === 0) zeros[i % 2]++
  if (zeros[1] > pairs / 2 && zeros[0] < pairs / 10) return 'utf-16le'
  return zeros[0] > pairs / 2 && zeros[1] < pairs / 10 ? 'utf-16be' : null
}

function namedDecoder(encoding: string): Decode {
  try {
    const decoder = new TextDecoder(encoding)
    return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined })
  } catch {
    throw new InputError(`${encoding} is not a known encoding; try utf-8, utf-16le, windows-1252 or shift_jis`)
  }
}

/** Decides word by word, since a file edited on two systems holds both encodings. */
function tolerantDecoder(onLegacyText?: () => void): Decode {
  const legacy = new TextDecoder('windows-1252')
  const decodeRun = (run: string): string => {
    const bytes = Buffer.from(run, 'latin1')
    // Unless it streams, Node 20 decodes this code page as Latin-1.
    return isUtf8(bytes) ? bytes.toString() : legacy.decode(bytes, { stream: true })
  }
  let held: Buffer = Buffer.alloc(0)
  return (chunk) => {
    const all = chunk ? Buffer.concat([held, chunk]) : held
    // Hold back a last character that the next chunk may complete.
    const lastStart = all.findLastIndex((byte) => (byte & 0xc0) !== 0x80)
    const end = chunk && all[lastStart] >= 0xc0 && all.length - lastStart < 4 ? lastStart : all.length
    const bytes = all.subarray(0, end)
    held = all.subarray(end)
    if (isUtf8(bytes)) return bytes.toString()
    onLegacyText?.()
    return bytes.toString('latin1').replace(/[\x80-\xff]+/g, decodeRun)
  }
}

export async function* readText(file: SourceFile, options: TextOptions): AsyncGenerator<string> {
  let decode: Decode | undefined
  for await (const bytes of readBytes(file, options.onProgress)) {
    if (decode) {
      yield decode(bytes)
      continue
    }
    const encoding = utf16Of(bytes) ?? options.encoding
    decode = encoding ? namedDecoder(encoding) : tolerantDecoder(options.onLegacyText)
    yield decode(bytes).replace(/^\uFEFF/, '')
  }
  if (decode) yield decode()
}

/** Enough of the file's beginning to tell its format. */
export async function firstText(file: SourceFile, encoding?: string): Promise<string> {
  for await (const text of readText(file, { encoding })) return text
  return ''
}

/** Counting line ends is far quicker than reading rows, so a file beyond the limits is refused before any is read. */
export async function checkLength(file: SourceFile): Promise<void> {
  let lines = 0
  let sinceLineEnd = 0
  for await (const bytes of readBytes(file)) {
    const before = lines
    for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) lines++
    if (lines > LIMITS.rows) throw beyondLimit(file.name, LIMITS.rows, 'rows')
    sinceLineEnd = lines > before ? 0 : sinceLineEnd + bytes.length
    // Either a line is too long or lines end otherwise. Reading them will tell.
    if (sinceLineEnd > 4 * LIMITS.lineLength) return
  }
}

/** Every line, empty ones too, in batches. */
export async function* readLines(file: SourceFile, options: TextOptions = {}): AsyncGenerator<string[]> {
  const { recordLength } = options
  let rest = ''
  let count = 0
  for await (const text of readText(file, options)) {
    const all = rest + text
    // A last CR may be half of a line end.
    const lines = recordLength
      ? (all.match(new RegExp(`.{1,${recordLength}}`, 'gs')) ?? [])
      : all.split(/\r{0,2}\n|\r(?!$)/)
    const long = lines.findIndex((line) => line.length > LIMITS.lineLength)
    if (long >= 0) throw beyondLimit(`${file.name}, row ${count + long + 1}`, LIMITS.lineLength, 'characters a line')
    rest = lines.pop() ?? ''
    if ((count += lines.length) > LIMITS.rows) throw beyondLimit(file.name, LIMITS.rows, 'rows')
    yield lines
  }
  if (rest === '') return
  if (!rest.endsWith('\r')) options.onOpenEnd?.()
  yield [rest.replace(/\r$/, '')]
}

/** Calls `visit` with each line and its number. */
export async function eachLine(
  file: SourceFile,
  options: TextOptions,
  visit: (line: string, row: number) => void
): Promise<void> {
  let row = 0
  for await (const lines of readLines(file, options)) for (const line of lines) visit(line, ++row)
}
