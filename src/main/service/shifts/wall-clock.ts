import { fromMillis } from '@shared/model/time'
import type { Context } from '../context'
import { lastClockOf, type OpenShift } from './open-shift'

const TICK_MILLIS = 5000

/** Keeps a live shift's clock in step with the computer's, time spent closed included. Gives the way to stop. */
export function followWallClock({ store, log }: Context, shift: OpenShift): () => void {
  const { start, createdAt, date } = store.shifts.summary(shift.id)
  const offset = start - fromMillis(Date.parse(createdAt))
  const tick = (): void => {
    const now = Math.min(fromMillis(Date.now()) + offset, lastClockOf(date))
    if (now > shift.log.state.clock)
      shift.advance(now).catch((error: unknown) => log.error('The live clock stood still', error))
  }
  tick()
  const timer = setInterval(tick, TICK_MILLIS)
  return () => clearInterval(timer)
}
