import { DEMO_CLOCK, demoDays } from '@main/import/demo/demo-days'
import { packDay, type PackedDay } from '@main/store/packed-day'
import type { Instant } from '@shared/model/time'

/** The demo day is the last. */
export function demoJob(): { days: PackedDay[]; clock: Instant } {
  return { days: demoDays().map(packDay), clock: DEMO_CLOCK }
}
