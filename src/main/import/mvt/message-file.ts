import { createHash } from 'node:crypto'
import { InputError } from '@shared/model/input-error'
import { listFiles } from '../source/files'
import { eachLine, readLines } from '../source/lines'
import { looksCutShort } from './cut-short'
import { ENDING, FLIGHT_LINE, headingOf, plainLine, splitMessages } from './split'

/** A crash can leave zeros in a file of messages, and those around them are still good. */
function isBinary(lines: readonly string[]): boolean {
  const isMessage = (line: string): boolean => headingOf(line) !== undefined || FLIGHT_LINE.test(line)
  return lines.some((line) => line.includes('\0')) && !lines.map(plainLine).some(isMessage)
}

/** All the messages of a file, a folder or an archive, each with its place in the words of a notice. */
export async function readMessageFiles(path: string): Promise<{ text: string; place: string }[]> {
  const messages: { text: string; place: string }[] = []
  for (const file of await listFiles(path)) {
    const lines: string[] = []
    await eachLine(file, {}, (line) => lines.push(line))
    if (isBinary(lines)) throw new InputError(`${file.name} is not a text file of messages.`)
    for (const { text, row } of splitMessages(lines)) messages.push({ text, place: `${file.name}, row ${row}` })
  }
  return messages
}

/** How far a file has been read. It holds digests, and none of the file's text. */
export interface Bookmark {
  /** The lines before its last message, which may yet grow. */
  lines: number
  digest: string
  /** Of that message as it was taken, or null if it has not been. */
  last: string | null
}

export interface Instalment {
  texts: string[]
  bookmark: Bookmark
  /** There was too much to take at once. */
  more: boolean
  /** Its last message is left for later. */
  waiting: boolean
}

/** What its writer seems to be doing, going by how long the file has stood still. */
export type Writing = 'growing' | 'paused' | 'finished'

const LINES_AT_ONCE = 5000

const digestOf = (text: string): string => createHash('sha256').update(text).digest('base64url').slice(0, 16)

async function* linesIn(path: string, onOpenEnd: () => void): AsyncGenerator<string[]> {
  const files = await listFiles(path)
  for (const file of files) yield* readLines(file, file === files.at(-1) ? { onOpenEnd } : {})
}

/**
 * The messages that a file has gained since the bookmark, or all of them if it has been written anew. The last message
 * is left for later while the file grows, and through a pause if it stops in mid-line or in mid-message. One that has
 * grown since it was taken comes again, whole.
 */
export async function readOn(path: string, from: Bookmark | null, writing: Writing): Promise<Instalment> {
  const hash = createHash('sha256')
  const digest = (): string => hash.copy().digest('base64url').slice(0, 16)
  const start = from?.lines ?? 0
  const lines: string[] = []
  let toSkip = start
  const end = { open: false }
  for await (const batch of linesIn(path, () => (end.open = true))) {
    const skipped = batch.slice(0, toSkip)
    if (skipped.length > 0) hash.update(`${skipped.join('\n')}\n`)
    toSkip -= skipped.length
    for (const line of batch.slice(skipped.length)) lines.push(line)
    if (lines.length > LINES_AT_ONCE) break
  }
  if (from && (toSkip > 0 || digest() !== from.digest)) return readOn(path, null, writing)
  if (start === 0 && isBinary(lines)) throw new InputError('It is not a text file of messages.')

  const more = lines.length > LINES_AT_ONCE
  const written = lines.map(plainLine)
  // A lone = may yet become the name of a SITATEX section.
  const signedOff = ENDING.test(written.findLast(Boolean) ?? '') && !(end.open && written.at(-1) === '=')
  const midLine = end.open && !signedOff && Boolean(written.at(-1))
  // Half a line may pass for the start of a message.
  if (midLine && !more && writing !== 'finished') lines.pop()
  const messages = splitMessages(lines.slice(0, LINES_AT_ONCE))
  if (more && messages.length === 1 && messages[0].row === 1)
    throw new InputError(`It has ${LINES_AT_ONCE.toLocaleString('en-US')} lines in a row in which no message begins.`)
  const last = messages.at(-1)
  const passed = last ? last.row - 1 : more ? LINES_AT_ONCE : 0
  if (passed > 0) hash.update(`${lines.slice(0, passed).join('\n')}\n`)
  const unfinished = midLine || (last !== undefined && !signedOff && looksCutShort(last.text))
  const whole = !more && (writing === 'finished' || (writing === 'paused' && !unfinished))
  const texts = (whole ? messages : messages.slice(0, -1)).map(({ text }) => text)
  const taken = whole && last ? digestOf(last.text) : passed === 0 ? (from?.last ?? null) : null
  return {
    texts: texts.length > 0 && digestOf(texts[0]) === from?.last ? texts.slice(1) : texts,
    bookmark: { lines: start + passed, digest: digest(), last: taken },
    more,
    waiting: !whole
  }
}
