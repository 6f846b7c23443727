import { groupBy } from '@shared/group-by'
import type { FlightId } from '@shared/model/flight'
import type { Report } from '@shared/model/report'
import type { Instant } from '@shared/model/time'
import { beyondLimit } from '../limits'
import { Reading, Unusable, type ExpectedFlight, type MessageDesk } from './desk'
import { matchFlight } from './match'
import { Movements } from './movements'
import { parseMessage } from './parse'
import { mayRecur, readScheduleChange, renumbers, subMessagesOf } from './schedule-changes'
import { FLIGHT_LINE, headingOf, INBOUND_LINE, listsNames, PARTY_LINE, plainLine, splitMessages } from './split'
import { matchInbound, Transfers, withoutNames } from './transfers'

const MOST_CHARACTERS = 2_000_000
const MOST_MESSAGES = 5000
/** SURNAME/GIVEN, or a list's own marks, in text that is no message. */
const SIGN_OF_NAMES = /\p{L}{2} ?\/ ?\p{L}|\b(PTM|ENDPTM|ENDPART\d*|MRS?|MS)\b/u

export interface MessageReading {
  /** Which of the texts it comes from. An ASM gives a reading for each of its sub-messages. */
  index: number
  /** The message as it came, but for passengers' names. */
  text: string
  flight: FlightId | null
  /** In the order in which to enter them. */
  reports: Report[]
  /** Why it changes nothing, or null. */
  unused: string | null
  /** What it says, in words, and then its remarks. */
  summary: string
  /** Of a message that is used: what was assumed, and what was left out. */
  remarks: string[]
}

/** A message that the shift already has. */
export interface EarlierMessage extends Pick<MessageReading, 'text' | 'flight' | 'unused'> {
  at: Instant
}

/** The messages in pasted text. */
export function pastedMessages(text: string): string[] {
  if (text.length > MOST_CHARACTERS) throw beyondLimit('The messages', MOST_CHARACTERS, 'characters')
  const messages = splitMessages(text.split(/\r\n|[\r\n]/))
  if (messages.length > MOST_MESSAGES) throw beyondLimit('The messages', MOST_MESSAGES, 'messages at a time')
  return messages.map((message) => message.text)
}

const linesOf = (text: string): string[] => text.split('\n').map(plainLine)

function kindOf(lines: readonly string[]): string | undefined {
  const headings = lines.flatMap((line) => headingOf(line) ?? [])
  const isList = (line: string): boolean => PARTY_LINE.test(line) || (INBOUND_LINE.test(line) && /PART/.test(line))
  return headings.find(listsNames) ?? (lines.some(isList) ? 'PTM' : headings[0])
}

/** What may be kept of a message, as one text or several. Nothing else is read, so no reason can quote a name. */
function keptOf(text: string): string[] {
  const lines = linesOf(text)
  const kind = kindOf(lines)
  if (kind === 'ASM') return subMessagesOf(text)
  if (kind === 'PTM') return [withoutNames(lines).join('\n')]
  if (listsNames(kind)) return [`${kind}\n(not kept, since it names passengers)`]
  const written = text.split('\n')
  const start = kind ? lines.findIndex(headingOf) : lines.findIndex((line) => FLIGHT_LINE.test(line))
  const mayName = (at: number): boolean => (start < 0 || at < start) && SIGN_OF_NAMES.test(lines[at])
  if (start < 0 && lines.some((_, at) => mayName(at))) return ['(not kept, since it may name passengers)']
  return [written.filter((_, at) => !mayName(at)).join('\n')]
}

/** Runs `read`, and returns the reason if it finds its message unusable. */
function whyUnusable(read: () => void): string | null {
  try {
    read()
    return null
  } catch (error) {
    if (error instanceof Unusable) return `${error.reason}.`
    throw error
  }
}

class Reader {
  private readonly earlier: Map<FlightId | null, EarlierMessage[]>
  private readonly histories = new Map<FlightId, { movements: Movements; transfers: Transfers }>()
  private readonly changes: Set<string>

  constructor(
    private readonly desk: MessageDesk,
    earlier: readonly EarlierMessage[]
  ) {
    const used = earlier.filter(({ unused }) => unused === null)
    this.earlier = groupBy(used, ({ flight }) => flight)
    this.changes = new Set(used.map(({ text }) => text))
    // A new number is kept nowhere but in its message.
    for (const text of [...this.changes].filter(renumbers)) {
      const lines = linesOf(text)
      if (kindOf(lines) === 'ASM') whyUnusable(() => readScheduleChange(lines, desk, new Reading(desk)))
    }
  }

  read(text: string, index: number): MessageReading {
    const reading = new Reading(this.desk)
    const fault = whyUnusable(() => this.enter(text, reading))
    const { flight, reports, words, cautions } = reading
    const faults = fault === null ? reading.faults : [...reading.faults, fault]
    if (reports.length === 0 && faults.length > 0)
      return { index, text, flight, reports, unused: faults.join(' '), summary: '', remarks: [] }
    this.changes.add(text)
    const remarks = [...cautions, ...(faults.length > 0 ? [`Not used: ${faults.join(' ')}`] : [])]
    const summary = remarks.length > 0 ? `${words.join('; ')}. ${remarks.join(' ')}` : words.join('; ')
    return { index, text, flight, reports, unused: null, summary, remarks }
  }

  private enter(text: string, reading: Reading): void {
    const { desk } = this
    const lines = linesOf(text)
    const kind = kindOf(lines) ?? 'MVT'
    if (kind === 'ASM') {
      if (!mayRecur(lines) && this.changes.has(text)) throw new Unusable('It repeats an earlier message')
      readScheduleChange(lines, desk, reading)
    } else if (kind === 'PTM') {
      const flight = matchInbound(lines, desk)
      reading.flight = flight.id
      this.historyOf(flight).transfers.take(text.split('\n'), flight, reading, desk)
    } else if (['MVT', 'MVA', 'DIV'].includes(kind)) {
      const message = parseMessage(lines, (code) => desk.stationOf(code))
      const flight = matchFlight(message, desk)
      reading.flight = flight.id
      this.historyOf(flight).movements.take(message, flight, reading, desk.clock, desk.live)
    } else throw new Unusable(`This is ${kind}. The kinds that are read are MVT, MVA, DIV, ASM and PTM`)
  }

  /** A flight's earlier messages are read again, only once another comes for it, and enter nothing. */
  private historyOf(flight: ExpectedFlight): { movements: Movements; transfers: Transfers } {
    const known = this.histories.get(flight.id)
    if (known) return known
    const { desk } = this
    const history = { movements: new Movements(), transfers: new Transfers() }
    const planned = { ...flight, actualOut: null, divertedTo: undefined }
    for (const { text, at } of this.earlier.get(flight.id) ?? []) {
      const reading = new Reading({ tailOf: () => null, enter: (report) => report, assign: () => null })
      const lines = linesOf(text)
      const kind = kindOf(lines)
      whyUnusable(() => {
        if (kind === 'PTM') history.transfers.take(text.split('\n'), flight, reading, desk)
        else if (kind !== 'ASM')
          history.movements.take(
            parseMessage(lines, (code) => desk.stationOf(code)),
            planned,
            reading,
            at,
            desk.live
          )
      })
    }
    this.histories.set(flight.id, history)
    return history
  }
}

/**
 * Enters messages on the desk, each against what those before it have left. `earlier` are the shift's messages so far,
 * oldest first: against them and each other, a duplicate or a message that comes late changes nothing.
 */
export function readMessages(
  texts: readonly string[],
  desk: MessageDesk,
  earlier: readonly EarlierMessage[] = []
): MessageReading[] {
  const reader = new Reader(desk, earlier)
  return texts.flatMap((text, index) => keptOf(text).map((kept) => reader.read(kept, index)))
}
