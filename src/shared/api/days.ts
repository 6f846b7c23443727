import { z } from 'zod'
import type { StoredDay } from '../model/day-summary'
import { reads } from './command'

export const dayKeySchema = z.object({ carrier: z.string().max(20), date: z.iso.date() })
export type DayKey = z.infer<typeof dayKeySchema>

export const dayCommands = {
  /** By carrier, then date. */
  'days.list': reads(z.void()).returns<StoredDay[]>()
}

export interface DayEvents {
  /** A day was added, replaced or deleted. */
  'days.changed': null
}
