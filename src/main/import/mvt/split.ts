import { beyondLimit } from '../limits'
import { cleanCell } from '../table/cells'

const MOST_CHARACTERS = 2_000_000
const MOST_MESSAGES = 5000

export const HEADING = /^(?:COR )?(?:MVT|MVA)(?: COR)?$/
export const FLIGHT_LINE =
  /^([A-Z\d]{2,3} ?\d{1,4}[A-Z]?) ?\/ ?(\d\d?)(?:[A-Z]{3}(?:\d\d)?)? ?\. ?([A-Z\d-]*) ?\. ?([A-Z]{3,4})\b/
/** Other kinds of message that share a feed with movements. */
export const OTHER_HEADING = /^(LDM|CPM|DIV|PTM|PSM|ASM|SSM|UCM|SCM|PNL|ADL|BSM)$/
/** What may stand before a heading: priority and addresses, the sender and its time, and marks such as COR. */
const PREAMBLE = /^(ZCZC\b.*|Q[A-Z]( [A-Z\d]{7,8})+|[A-Z\d]{7}( [A-Z\d]{7})+|\.[A-Z\d]{7,8}\b.*|COR|PDM)$/
const ENDING = /^(NNNN|=|```\w*|-{3,})$/

export function plainLine(line: string): string {
  return cleanCell(line).toUpperCase()
}

/** Splits pasted text or a file into its messages, each with the address lines before it. Nothing is dropped. */
export function splitMessages(text: string): string[] {
  if (text.length > MOST_CHARACTERS) throw beyondLimit('The messages', MOST_CHARACTERS, 'characters')
  const messages: string[][] = [[]]
  let seen: 'nothing' | 'heading' | 'flight' | 'remarks' = 'nothing'
  let afterBlank = false
  const begin = (): void => {
    if (messages.push([]) > MOST_MESSAGES) throw beyondLimit('The messages', MOST_MESSAGES, 'messages at a time')
    seen = 'nothing'
  }
  for (const written of text.split(/\r\n|[\r\n]/)) {
    const line = plainLine(written)
    if (line === '' || ENDING.test(line)) {
      if (line !== '' && seen !== 'nothing') begin()
      afterBlank = true
      continue
    }
    const heading = HEADING.test(line) || OTHER_HEADING.test(line)
    // Remarks are free text, and may quote another flight.
    const flight = FLIGHT_LINE.test(line) && (seen !== 'remarks' || afterBlank)
    const inBody = seen === 'flight' || seen === 'remarks'
    if ((heading && seen !== 'nothing') || (inBody && (flight || PREAMBLE.test(line)))) begin()
    messages[messages.length - 1].push(written.trim())
    if (heading) seen = 'heading'
    else if (flight) seen = 'flight'
    else if (/^SI\b/.test(line) && seen !== 'nothing') seen = 'remarks'
    afterBlank = false
  }
  return messages.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'))
}
