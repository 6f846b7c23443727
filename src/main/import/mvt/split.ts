import { cleanCell } from '../table/cells'

const MARK = '(?:COR(?:RECTION)?|REV(?:ISED|ISION)?|PDM)'
/** Kinds that list passengers by name. */
const WITH_NAMES = 'PTM|PSM|PNL|ADL|BSM|BTM|BPM|PAL|CAL|PFS|PRL|PIL|TPM|FTL|ETL'
const HEADING = new RegExp(
  `^(?:${MARK}[ /-]+)*(MVT|MVA|DIV|ASM|LDM|CPM|SSM|UCM|SCM|${WITH_NAMES})(?:[ /-]+${MARK} ?\\d*)*$`
)
export const DESIGNATOR = '[A-Z\\d]{2}[A-Z]? ?\\d{1,4}[A-Z]?'
export const FLIGHT_LINE =
  /^([A-Z\d]{2,3} ?\d{1,4}[A-Z]?) ?\/ ?(\d\d?)(?:[A-Z]{3}(?:\d\d)?)? ?\. ?([A-Z\d-]*) ?\. ?([A-Z]{3,4})\b/
/** A PTM's flight line and its line for a party, up to the names. */
export const INBOUND_LINE = new RegExp(
  `^(${DESIGNATOR}) ?/ ?(\\d\\d?)([A-Z]{3})(?:\\d\\d)? ([A-Z]{3})[ /-]?([A-Z]{3})(?: PART ?(\\d{1,2}))?\\b`
)
export const PARTY_LINE = new RegExp(
  `^(${DESIGNATOR})(?:/(\\d\\d?)(?:[A-Z]{3})?)?(?:/[SN])? ([A-Z]{3}) (\\d{1,3})[A-Z]\\b(?: \\d{1,3}B(?:\\d+[KL])?\\b)?`
)
export const LIST_END = /^END ?(PART ?\d{1,2}|[A-Z]{3})=?$/
/** What may stand before a heading: priority and addresses, the sender and its time, and marks such as COR. */
const PREAMBLE = new RegExp(
  `^(ZCZC\\b.*|Q[A-Z]( [A-Z\\d]{7,8})+|(?![A-Z]{3}\\d{4})[A-Z\\d]{7}( [A-Z\\d]{7})+|\\.[A-Z\\d]{7,8}\\b.*|${MARK})$`
)
/** As much of a preamble as cannot be a name. */
const SENDER = /^\.[A-Z\d]{7,8} (\w\w\/)?\d{6}$/
const SITATEX_SECTION = /^=(HEADER|PRIORITY|DESTINATION|ORIGIN|DBLSIG|MSGID|SUBJECT|SMI|TEXT)\b/
export const ENDING = /^(NNNN|=|```\w*|-{3,})$/

export function plainLine(line: string): string {
  return cleanCell(line).toUpperCase()
}

/** `MVT` for the heading `MVT COR`. */
export function headingOf(line: string): string | undefined {
  return HEADING.exec(line)?.[1]
}

export function listsNames(kind: string | undefined): boolean {
  return kind !== undefined && WITH_NAMES.includes(kind)
}

export interface MessageText {
  text: string
  /** Of its first line, counting from 1. */
  row: number
}

class Splitter {
  readonly messages: { lines: string[]; row: number }[] = []
  private seen: 'nothing' | 'envelope' | 'heading' | 'flight' | 'remarks' | 'names' = 'nothing'
  private open = false
  private afterBlank = false
  /** The kind that a SITATEX envelope gives, until the first line of its text. */
  private announced: string | undefined

  take(written: string, row: number): void {
    const line = plainLine(written)
    if (line === '' || ENDING.test(line)) {
      if (line !== '' && this.seen !== 'nothing') this.end()
      this.afterBlank = true
      return
    }
    this.follow(line)
    if (!this.open) this.messages.push({ lines: [], row })
    this.messages[this.messages.length - 1].lines.push(written.trim())
    this.open = true
    this.afterBlank = false
  }

  private end(): void {
    this.open = false
    this.seen = 'nothing'
    this.announced = undefined
  }

  private follow(line: string): void {
    const section = SITATEX_SECTION.exec(line)?.[1]
    const heading = headingOf(line)
    if (section) {
      if (this.seen !== 'envelope' || section === 'HEADER') this.end()
      this.seen = section !== 'TEXT' ? 'envelope' : this.announced ? this.after(this.announced) : 'nothing'
    } else if (this.seen === 'envelope') this.announced = heading ?? this.announced
    else {
      const repeated = this.announced !== undefined && (heading ?? this.announced) === this.announced
      if (!(repeated && (heading || PREAMBLE.test(line)))) this.followText(line, heading)
      if (!PREAMBLE.test(line)) this.announced = undefined
    }
  }

  private after(heading: string): 'names' | 'heading' {
    return listsNames(heading) ? 'names' : 'heading'
  }

  private followText(line: string, heading: string | undefined): void {
    const { seen } = this
    // Remarks are free text, and may quote another flight.
    const flight = FLIGHT_LINE.test(line) && (seen !== 'remarks' || this.afterBlank)
    // A list of transfers that has lost its heading must not pass for part of the message before.
    const list = seen !== 'names' && (PARTY_LINE.test(line) || (INBOUND_LINE.test(line) && /PART/.test(line)))
    const inBody = seen === 'flight' || seen === 'remarks'
    const next = seen === 'names' ? flight || SENDER.test(line) : inBody && (flight || PREAMBLE.test(line))
    if (next || ((heading || list) && seen !== 'nothing')) this.end()
    if (heading) this.seen = this.after(heading)
    else if (list) this.seen = 'names'
    else if (flight) this.seen = 'flight'
    else if (this.seen === 'names') this.seen = LIST_END.test(line) ? 'remarks' : 'names'
    else if (/^SI\b/.test(line) && this.seen !== 'nothing') this.seen = 'remarks'
    else if (this.seen === 'heading' && /^\w+ ?\/ ?\d/.test(line)) this.seen = 'flight'
  }
}

/** Splits lines into their messages, each with the address lines or the envelope before it. Nothing is dropped. */
export function splitMessages(lines: readonly string[]): MessageText[] {
  const splitter = new Splitter()
  lines.forEach((line, index) => splitter.take(line, index + 1))
  return splitter.messages.map(({ lines: own, row }) => ({ text: own.join('\n'), row }))
}
