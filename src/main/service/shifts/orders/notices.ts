import type { FlightId } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import { ferriesOf, ferryLeg, orderedLegs } from '@shared/model/recovery'
import type { Entry, ShiftEvent } from '@shared/model/shift'
import { NOOP } from '@shared/model/window'
import type { OrderNotice } from '@shared/views/desk'
import { noticeText } from '@shared/wording/orders'
import { describeOrderedLeg, FERRY_ORDER } from '@shared/wording/steps'

/** Each change in what a flight is ordered to do, whether a decision, a step or an undo made it. */
export function noticesIn(entries: readonly ShiftEvent[], flights: readonly KnownFlight[]): OrderNotice[] {
  const byId = new Map(flights.map((flight) => [flight.id, flight]))
  const bySeq = new Map<number, Entry<'decision'>>()
  const decided = new Map<FlightId, Entry<'decision'>[]>()
  const notices: OrderNotice[] = []

  const change = (
    { seq, at, by }: ShiftEvent,
    id: FlightId,
    edit: (made: Entry<'decision'>[]) => Entry<'decision'>[]
  ): void => {
    const [before, flight] = [decided.get(id) ?? [], byId.get(id)]
    const after = edit(before)
    decided.set(id, after)
    const [was, is] = [before, after].map((made) => made.at(-1)?.action ?? NOOP)
    if (was === is || !flight) return
    for (const [kind, action] of [
      ['withdrawal', was],
      ['order', is]
    ] as const) {
      const notice = { seq, at, by, kind, action, flight: id, station: flight.origin }
      if (action !== NOOP) notices.push({ ...notice, text: noticeText(notice, flight) })
    }
  }

  const taken = new Map<number, Entry<'step'>>()
  const reroute = ({ seq, at, by }: ShiftEvent, kind: OrderNotice['kind'], { step }: Entry<'step'>): void => {
    for (const leg of orderedLegs(step)) {
      const flight = byId.get(leg.flight)
      if (!flight) continue
      const notice = { seq, at, by, kind, action: describeOrderedLeg(leg), flight: flight.id, station: flight.origin }
      notices.push({ ...notice, text: noticeText(notice, { ...flight, tail: leg.before.aircraft }) })
    }
    for (const ferry of ferriesOf(step)) {
      const notice = { seq, at, by, kind, action: FERRY_ORDER, flight: step.flights[0], station: ferry.origin }
      notices.push({ ...notice, text: noticeText(notice, ferryLeg(ferry)) })
    }
  }

  for (const entry of entries) {
    if (entry.kind === 'step' && entry.verdict === 'accepted') {
      taken.set(entry.seq, entry)
      reroute(entry, 'order', entry)
    } else if (entry.kind === 'undo')
      for (const undone of entry.entries.flatMap((seq) => taken.get(seq) ?? [])) reroute(entry, 'withdrawal', undone)
    if (entry.kind === 'decision') {
      bySeq.set(entry.seq, entry)
      change(entry, entry.flight, (made) => [...made, entry])
    } else if (entry.kind === 'undo')
      for (const undone of entry.entries.flatMap((seq) => bySeq.get(seq) ?? []))
        change(entry, undone.flight, (made) => made.filter((each) => each !== undone))
  }
  return notices
}
