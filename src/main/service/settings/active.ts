import type { Store } from '@main/store/store'
import type { Settings } from '@shared/model/settings'
import { Profiles } from './profiles'

/** What new shifts, exercises and studies take a copy of. */
export function activeSettings(store: Store): Settings {
  return new Profiles(store).inUse()
}
