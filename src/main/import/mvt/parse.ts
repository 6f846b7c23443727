import { MINUTES_PER_DAY, type Minutes } from '@shared/model/time'
import { parseDesignator } from '../flights/designator'
import { quote } from '../notices'
import { FLIGHT_LINE, HEADING, OTHER_HEADING, plainLine } from './split'

/** UTC. A message carries no month, and often no day. */
export interface MessageTime {
  dayOfMonth: number | null
  clock: Minutes
}

type TimeName =
  | 'offBlock'
  | 'airborne'
  | 'touchdown'
  | 'onBlock'
  | 'estimatedOffBlock'
  | 'estimatedAirborne'
  | 'estimatedTouchdown'
  | 'estimatedOnBlock'
  | 'nextInformation'

export interface Message {
  correction: boolean
  /** From the sender's address line. */
  sent: MessageTime | null
  carrier: string
  number: string
  /** Of the scheduled departure, in UTC. */
  dayOfMonth: number
  registration: string
  station: string
  times: Partial<Record<TimeName, MessageTime>>
  /** Where an EA says that the flight will land. */
  boundFor: string | null
  delays: { code: string; minutes: Minutes | null }[]
  /** RR or FR. */
  returned: boolean
}

/** Why a message is not used. */
export class Unusable {
  constructor(readonly reason: string) {}
}

const TIMES_OF_ELEMENT: Record<string, TimeName[]> = {
  AD: ['offBlock', 'airborne'],
  AA: ['touchdown', 'onBlock'],
  ED: ['estimatedOffBlock'],
  EO: ['estimatedAirborne'],
  EA: ['estimatedTouchdown'],
  EB: ['estimatedOnBlock'],
  NI: ['nextInformation']
}
const ELEMENT = /(?:^| )(AD|AA|ED|EO|EA|EB|NI|EDL|DL|RR|FR)(?![A-Z]{3}\b) ?(\S*)(?: ([A-Z]{3,4})(?= |$))?/g

function parseTime(text: string): MessageTime | null {
  const match = /^(0[1-9]|[12]\d|3[01])?([01]\d|2[0-4])([0-5]\d)Z?$/.exec(text)
  const clock = Number(match?.[2]) * 60 + Number(match?.[3])
  return match && clock <= MINUTES_PER_DAY ? { dayOfMonth: match[1] ? Number(match[1]) : null, clock } : null
}

/** Codes first, then their durations, which may be absent. */
function parseDelays(value: string): Message['delays'] {
  const parts = value.split('/')
  const durations = parts.filter((part) => /^\d{4}$/.test(part))
  return parts
    .filter((part) => /^[A-Z\d]{2,3}$/.test(part))
    .map((code, at) => ({
      code,
      minutes: durations[at] ? Number(durations[at].slice(0, 2)) * 60 + Number(durations[at].slice(2)) : null
    }))
}

function readElement(message: Message, name: string, value: string, station: string | undefined): void {
  if (name === 'RR' || name === 'FR') message.returned = true
  else if (name.endsWith('DL')) message.delays.push(...parseDelays(value))
  else {
    const names = TIMES_OF_ELEMENT[name]
    const parts = value.split('/')
    const times = parts.map(parseTime)
    if (parts.length > names.length || !times.some(Boolean) || parts.some((part, at) => part !== '' && !times[at]))
      throw new Unusable(`${quote(name + value)} cannot be read: a time is hhmm or ddhhmm`)
    times.forEach((time, at) => (message.times[names[at]] = time ?? undefined))
    if (name === 'EA') message.boundFor = station ?? null
  }
}

export function parseMessage(text: string): Message {
  const lines = text.split('\n').map(plainLine)
  const other = lines.find((line) => OTHER_HEADING.test(line))
  if (other) throw new Unusable(`This is ${other}, not a movement message`)
  const at = lines.findIndex((line) => FLIGHT_LINE.test(line))
  const [identity = '', flight = '', day, registration, station] = FLIGHT_LINE.exec(lines[at] ?? '') ?? []
  const designator = parseDesignator(flight)
  if (!designator?.carrier) {
    const heading = lines.some((line) => HEADING.test(line))
    throw new Unusable(heading ? 'It has no flight line such as XX214/31.DAXYZ.FRA' : 'This is not a movement message')
  }
  const preamble = lines.slice(0, at)
  const message: Message = {
    correction: preamble.some((line) => /^(MV[TA] )?COR\b/.test(line)),
    sent: parseTime(/^\.\w{7,8} (?:\w\w\/)?(\d{6})\b/m.exec(preamble.join('\n'))?.[1] ?? ''),
    carrier: designator.carrier,
    number: designator.number,
    dayOfMonth: Number(day),
    registration,
    station,
    times: {},
    boundFor: null,
    delays: [],
    returned: false
  }
  const body = [lines[at].slice(identity.length), ...lines.slice(at + 1)].join('\n').split(/(?:^|\s)SI\b|\nSI/)[0]
  for (const line of body
    .replace(/ ?\/ ?/g, '/')
    .replace(/=$/gm, '')
    .split('\n'))
    for (const [, name, value, place] of line.matchAll(ELEMENT))
      // A word such as ADVISE is not an element.
      if (!/^[A-Z]{2}/.test(value) || name.endsWith('DL')) readElement(message, name, value, place)
  return message
}
