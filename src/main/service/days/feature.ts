import type { dayCommands } from '@shared/api/days'
import type { Context, Feature } from '../context'

export function dayFeature({ store }: Context): Feature<typeof dayCommands> {
  return { handlers: { 'days.list': () => store.days.list() } }
}
