import { mayGoOn } from './schedule-changes'
import { FLIGHT_LINE, headingOf, LIST_END, listsNames, plainLine } from './split'

/** Whether a message of whole lines stops where more is to be expected. */
export function looksCutShort(text: string): boolean {
  const lines = text.split('\n').map(plainLine)
  const heading = lines.findLastIndex(headingOf)
  const kind = heading < 0 ? 'MVT' : headingOf(lines[heading])
  const body = lines.slice(heading + 1)
  if (kind === 'ASM') return mayGoOn(body)
  if (listsNames(kind)) return !body.some((line) => LIST_END.test(line))
  if (kind !== 'MVT' && kind !== 'MVA' && kind !== 'DIV') return body.length === 0
  const flight = body.findIndex((line) => FLIGHT_LINE.test(line))
  return flight < 0 || body.slice(flight).join('').replace(FLIGHT_LINE, '') === ''
}
