import { z } from 'zod'
import type { DaySummary, StoredDay } from '../model/day-summary'
import { reads } from './command'

export const dayKeySchema = z.object({ carrier: z.string().max(20), date: z.iso.date() })
export type DayKey = z.infer<typeof dayKeySchema>

export interface ImportedDay extends DaySummary {
  outcome: 'added' | 'replaced' | 'unchanged'
}

export const dayCommands = {
  /** By carrier, then date. */
  'days.list': reads(z.void()).returns<StoredDay[]>()
}

export interface DayEvents {
  /** A day was added, replaced or deleted. */
  'days.changed': null
}
