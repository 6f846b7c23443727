import type { Day } from '@shared/model/day'
import { InputError } from '@shared/model/input-error'
import type { Instant, IsoDate } from '@shared/model/time'

const NEAR = 6 * 60

/** The day with the most to do in the hours after the clock, if any has. */
function busiestAt(days: readonly Day[], clock: Instant): Day | undefined {
  const near = (day: Day): number =>
    day.flights.filter(({ scheduledOut }) => scheduledOut >= clock && scheduledOut < clock + NEAR).length
  return days.filter((day) => near(day) > 0).sort((a, b) => near(b) - near(a))[0]
}

/** The one day that a command works on, out of a file's. Without a date, `clock` may settle it. */
export function chooseDay(
  days: readonly Day[],
  file: string,
  { date, clock }: { date?: IsoDate; clock?: Instant }
): Day {
  const carriers = [...new Set(days.map((day) => day.carrier))]
  if (carriers.length > 1)
    throw new InputError(`${file} has ${carriers.length} carriers (${carriers.join(', ')}). Choose one with --carrier.`)
  const span = days.length === 1 ? `on ${days[0].date}` : `from ${days[0].date} to ${days[days.length - 1].date}`
  if (date !== undefined) {
    const day = days.find((each) => each.date === date)
    if (!day) throw new InputError(`${file} has no flights on ${date}. It has flights ${span}.`)
    return day
  }
  const day = days.length === 1 ? days[0] : clock === undefined ? undefined : busiestAt(days, clock)
  if (!day) throw new InputError(`${file} has flights ${span}. Choose a day with --date.`)
  return day
}
