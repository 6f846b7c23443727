import type { Store } from '@main/store/store'
import { DEFAULT_SETTINGS, settingsSchema, type Settings } from '@shared/model/settings'

/** What new shifts, exercises and studies take a copy of. */
export function activeSettings(store: Store): Settings {
  return store.preferences.get('settings.active', settingsSchema) ?? DEFAULT_SETTINGS
}
