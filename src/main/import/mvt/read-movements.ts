import { groupBy } from '@shared/group-by'
import type { FlightId } from '@shared/model/flight'
import type { Report } from '@shared/model/report'
import { utcClock, type Instant } from '@shared/model/time'
import { claimsOf, place, STAGE, supersedes, type Claim } from './claims'
import { matchFlight, type ExpectedFlight } from './match'
import { parseMessage, Unusable, type Message } from './parse'
import { splitMessages } from './split'

interface MovementReading {
  /** The message as it came. */
  text: string
  flight: FlightId | null
  /** In the order in which to enter them. A message of NI or DL alone has none. */
  reports: Report[]
  /** When an NI says that news is next due. */
  newsDue: Instant | null
  /** Why it changes nothing, or null. */
  unused: string | null
  /** What it says, in words, with any taxi allowance that was applied. */
  summary: string
}

/** A message that the shift already has. */
interface EarlierMessage extends Pick<MovementReading, 'text' | 'flight' | 'unused'> {
  at: Instant
}

/** What messages have said of one flight. */
class FlightMessages {
  private readonly seen = new Set<string>()
  private readonly standing: Partial<Record<Claim['end'], Claim>> = {}

  constructor(private readonly flight: ExpectedFlight) {}

  /** The claims that now stand because of this message. */
  take(message: Message, clock: Instant): Claim[] {
    const claims = claimsOf(message, this.expected(), clock)
    const fingerprint = JSON.stringify([message.correction, message.sent, message.times, message.delays])
    if (this.seen.has(fingerprint)) throw new Unusable('It repeats an earlier message')
    const fresh = claims.filter((claim) => this.isNews(claim))
    if (claims.length > 0 && fresh.length === 0) {
      const better = this.standing[claims[0].end] ?? this.standing.in
      throw new Unusable(`It is out of date: another message gave ${better?.words}`)
    }
    this.seen.add(fingerprint)
    for (const claim of fresh) this.standing[claim.end] = claim
    return fresh
  }

  private isNews(claim: Claim): boolean {
    const standing = this.standing[claim.end]
    // A flight that has arrived has no use for an estimate of its departure.
    if (claim.end === 'out' && claim.kind === 'estimate' && this.standing.in?.kind === 'actual') return false
    // An arrival estimate from before the flight left is overtaken by its leaving.
    if (claim.end === 'in' && claim.stage === STAGE.beforeLeaving && this.standing.out?.kind === 'actual') return false
    return !standing || supersedes(claim, standing)
  }

  private expected(): ExpectedFlight {
    const { out, in: arrival } = this.standing
    const { estimatedOut, estimatedIn } = this.flight
    const delay = out ? out.time - estimatedOut : 0
    return { ...this.flight, estimatedOut: estimatedOut + delay, estimatedIn: arrival?.time ?? estimatedIn + delay }
  }
}

function remarksOf({ delays }: Message, next: Instant | undefined): string[] {
  return [
    ...(next === undefined ? [] : [`delayed with no estimate, next information at ${utcClock(next)}`]),
    ...delays.map(({ code, minutes }) => `delay code ${code}${minutes === null ? '' : ` for ${minutes} min`}`)
  ]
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

/**
 * Reads MVT messages as reports of gate times. `earlier` are the shift's messages so far, oldest first: against them
 * and each other, a duplicate or a message that comes late changes nothing.
 */
export function readMovements(
  text: string,
  flights: readonly ExpectedFlight[],
  clock: Instant,
  earlier: readonly EarlierMessage[] = []
): MovementReading[] {
  const byNumber = groupBy(flights, (flight) => flight.number)
  const usedEarlier = groupBy(
    earlier.filter(({ unused }) => unused === null),
    ({ flight }) => flight
  )
  const histories = new Map<FlightId, FlightMessages>()
  const historyOf = (flight: ExpectedFlight): FlightMessages => {
    const known = histories.get(flight.id)
    if (known) return known
    const history = new FlightMessages(flight)
    for (const message of usedEarlier.get(flight.id) ?? [])
      whyUnusable(() => history.take(parseMessage(message.text), message.at))
    histories.set(flight.id, history)
    return history
  }
  return splitMessages(text).map((own) => {
    const reading: MovementReading = { text: own, flight: null, reports: [], newsDue: null, unused: null, summary: '' }
    reading.unused = whyUnusable(() => {
      const message = parseMessage(own)
      const flight = matchFlight(message, byNumber.get(message.number) ?? [], clock)
      reading.flight = flight.id
      if (message.returned)
        throw new Unusable('A return to the ramp or from the air is not applied: enter the new times')
      const next = message.times.nextInformation && place(message.times.nextInformation, flight.estimatedOut)
      const remarks = remarksOf(message, next)
      if (Object.keys(message.times).length + remarks.length === 0) throw new Unusable('It gives no time')
      const claims = historyOf(flight).take(message, clock)
      reading.reports = claims.map(({ kind, end, time }) => ({ kind, flight: flight.id, [end]: time }))
      reading.newsDue = next ?? null
      reading.summary = [...claims.map((claim) => claim.words), ...remarks].join('; ')
    })
    return reading
  })
}
