import { Parser } from 'saxen'
import { beyondLimit } from '../limits'
import { readBytes, unreadable, type Progress, type SourceFile } from '../source/files'

const LONGEST_TOKEN = 1_000_000

/** Tag names come without their namespace prefix. */
export interface XmlVisitor {
  open?(tag: string, attributes: () => Record<string, string | undefined>): void
  text?(text: string): void
  close?(tag: string): void
}

/** Streams a file through the visitor, pausing after each chunk so that the caller can take what it has gathered. */
export async function* scanXml(file: SourceFile, visitor: XmlVisitor, onProgress?: Progress): AsyncGenerator<void> {
  const local = (name: string): string => name.slice(name.indexOf(':') + 1)
  let sinceTag = 0
  const parser = new Parser()
    .on('openTag', (name, attributes) => {
      sinceTag = 0
      visitor.open?.(local(name), attributes)
    })
    .on('text', (text, decode) => visitor.text?.(decode(text)))
    .on('cdata', (text) => visitor.text?.(text))
    .on('closeTag', (name) => visitor.close?.(local(name)))
    .on('error', (error) => {
      throw unreadable(file.name, error)
    })
  const decoder = new TextDecoder()
  for await (const bytes of readBytes(file, onProgress)) {
    if ((sinceTag += bytes.length) > LONGEST_TOKEN) throw beyondLimit(file.name, LONGEST_TOKEN, 'characters a cell')
    parser.write(decoder.decode(bytes, { stream: true }))
    yield
  }
  parser.end()
}

export async function readXml(file: SourceFile | undefined, visitor: XmlVisitor): Promise<void> {
  if (!file) return
  const scan = scanXml(file, visitor)
  while (!(await scan.next()).done);
}
