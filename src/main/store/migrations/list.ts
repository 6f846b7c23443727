import { days } from './001-days'
import { shifts } from './002-shifts'
import { training } from './003-training'
import { studies } from './004-studies'

/** A store's format is the number of these that it has had. Once released, a migration never changes. */
// prettier-ignore
export const MIGRATIONS: readonly string[] = [
  days,
  shifts,
  training,
  studies,
]
