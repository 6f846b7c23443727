import { z } from 'zod'
import type { preferenceCommands } from '@shared/api/preferences'
import type { Context, Feature } from './context'

/** Keeps the renderer away from the service's own keys, some of which hold paths. */
const PREFIX = 'screen.'

export function preferenceFeature({ store }: Context): Feature<typeof preferenceCommands> {
  return {
    handlers: {
      'preferences.get': ({ key }) => store.preferences.get(PREFIX + key, z.unknown()),
      'preferences.set': ({ key, value }) => store.preferences.set(PREFIX + key, value)
    }
  }
}
