import { z } from 'zod'
import { reads, writes } from './command'

const key = z.string().min(1).max(100)

/** How the screens were left: theme, filters, sort orders. Kept apart from what the service itself remembers. */
export const preferenceCommands = {
  'preferences.get': reads(z.object({ key })).returns<unknown>(),
  'preferences.set': writes(z.object({ key, value: z.json() })).returns()
}
