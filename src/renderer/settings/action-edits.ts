import { resourcesOf } from '@shared/model/settings'
import { withValue, type Draft } from './draft'

// Airports and aircraft types name actions and resources, so these edits carry them along.

function moved(draft: Draft, table: 'actionCost' | 'teams', from: string, to: string | null): Draft {
  return Object.entries(draft.airports).reduce((result, [code, airport]) => {
    const without = withValue(result, ['airports', code, table, from], undefined)
    return to === null ? without : withValue(without, ['airports', code, table, to], airport[table]?.[from])
  }, draft)
}

function withActionReplaced(draft: Draft, from: string, to: string | null): Draft {
  return Object.entries(draft.aircraftTypes).reduce(
    (result, [type, { allowedActions }]) => {
      const allowed = allowedActions?.flatMap((name) => (name === from ? (to ?? []) : name))
      return withValue(result, ['aircraftTypes', type, 'allowedActions'], allowed)
    },
    moved(draft, 'actionCost', from, to)
  )
}

/** Drops what airports and aircraft types say of the actions and resources that go. */
export function withActions(draft: Draft, actions: Draft['actions']): Draft {
  let result = { ...draft, actions }
  for (const { name } of draft.actions)
    if (!actions.some((action) => action.name === name)) result = withActionReplaced(result, name, null)
  for (const resource of resourcesOf(draft))
    if (!resourcesOf(result).includes(resource)) result = moved(result, 'teams', resource, null)
  return result
}

export function withActionRenamed(draft: Draft, index: number, name: string): Draft {
  const old = draft.actions[index].name
  return old === name ? draft : withActionReplaced(withValue(draft, ['actions', index, 'name'], name), old, name)
}

/** Where this only renames a resource, airports keep their teams of it. */
export function withResource(draft: Draft, index: number, resource: string | null): Draft {
  const old = draft.actions[index].resource
  const actions = draft.actions.with(index, { ...draft.actions[index], resource })
  const renames =
    old !== null &&
    resource !== null &&
    !resourcesOf(draft).includes(resource) &&
    actions.every((action) => action.resource !== old)
  return withActions(renames ? moved(draft, 'teams', old, resource) : draft, actions)
}
