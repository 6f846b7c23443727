import { isWithin, type Fault, type Path } from './draft'
import {
  COST_GROUPS,
  NETWORK_GROUPS,
  PASSENGER_GROUPS,
  PLANNING_GROUPS,
  RISK_GROUPS,
  TEAM_GROUPS,
  type FieldGroup
} from './fields'

export interface Section {
  title: string
  groups: FieldGroup[]
  /** The list that it edits beside its fields. */
  list?: Path
}

export const SECTIONS = {
  costs: { title: 'Costs', groups: COST_GROUPS, list: ['costs', 'compensation'] },
  actions: { title: 'Actions and teams', groups: TEAM_GROUPS, list: ['actions'] },
  passengers: { title: 'Passengers', groups: PASSENGER_GROUPS },
  network: { title: 'Hubs and turns', groups: NETWORK_GROUPS },
  airports: { title: 'Airports and curfews', groups: [], list: ['airports'] },
  types: { title: 'Aircraft types', groups: [], list: ['aircraftTypes'] },
  planning: { title: 'Planning', groups: PLANNING_GROUPS },
  risk: { title: 'Risk', groups: RISK_GROUPS }
} satisfies Record<string, Section>

export type SectionName = keyof typeof SECTIONS

export function pathsOf({ groups, list }: Section): Path[] {
  return [...groups.flatMap(({ fields }) => fields.map(({ path }) => path)), ...(list ? [list] : [])]
}

export function faultsIn(section: Section, faults: Fault[]): Fault[] {
  return faults.filter((fault) => pathsOf(section).some((path) => isWithin(fault.path, path)))
}
