import { takeMessages, type OutlookWith } from '@main/import/mvt/take-messages'
import { readOn, type Bookmark, type Instalment, type Writing } from '@main/import/mvt/message-file'
import { pastedMessages } from '@main/import/mvt/read-messages'
import { InputError } from '@shared/model/input-error'
import type { Entry, EntryBody } from '@shared/model/shift'
import { loadDay } from './loaded-day'
import type { ShiftInput } from './shift-jobs'

/** A text as it was pasted, or a list of messages. */
export type Delivery = string | string[]

/** For each delivery: each message's entry, followed by what it reports. Or why the whole of it is refused. */
export async function messagesJob({
  shift,
  moment,
  deliveries,
  earlier
}: ShiftInput & { deliveries: Delivery[]; earlier: Entry<'message'>[] }): Promise<(EntryBody[] | string)[]> {
  const opened = deliveries.map((delivery) => {
    try {
      return typeof delivery === 'string' ? pastedMessages(delivery) : delivery
    } catch (error) {
      if (error instanceof InputError) return error.message
      throw error
    }
  })
  const texts = opened.flatMap((each, delivery) =>
    typeof each === 'string' ? [] : each.map((text) => ({ text, delivery }))
  )
  const outlookWith: OutlookWith = (added) =>
    loadDay(shift).outlookAt({
      ...moment,
      reports: [...moment.reports, ...added.map((report) => ({ at: moment.clock, report }))]
    })
  const readings = await takeMessages(
    texts.map(({ text }) => text),
    outlookWith,
    shift.spec.source === 'live',
    earlier
  )
  const entriesOf = (delivery: number): EntryBody[] =>
    readings
      .filter((reading) => texts[reading.index].delivery === delivery)
      .flatMap(({ text, flight, unused, summary, reports }) => [
        { kind: 'message', text, flight, unused, summary },
        ...reports.map((report) => ({ kind: 'report' as const, report }))
      ])
  return opened.map((each, delivery) => (typeof each === 'string' ? each : entriesOf(delivery)))
}

export function messageFileJob(file: { path: string; from: Bookmark | null; writing: Writing }): Promise<Instalment> {
  return readOn(file.path, file.from, file.writing)
}
