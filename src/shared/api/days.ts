import { z } from 'zod'
import type { StoredDay } from '../model/day-summary'
import { reads } from './command'

export const dayCommands = {
  /** By carrier, then date. */
  'days.list': reads(z.void()).returns<StoredDay[]>()
}

export interface DayEvents {
  /** A day was added, replaced or deleted. */
  'days.changed': null
}
