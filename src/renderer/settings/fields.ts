import { POLICY_NAMES } from '@shared/wording/policies'
import type { Path } from './draft'

interface Choice {
  value: string | boolean | undefined
  label: string
}

/** How one value is entered. */
export interface Control {
  /** The default is a number. */
  kind?: 'percent' | 'text' | 'clock' | 'switch'
  choices?: Choice[]
  /** `¤` stands for the currency label. */
  unit?: string
  /** What applies while it is left empty. Without this, it may not be. */
  blank?: string
}

export interface Field extends Control {
  path: Path
  label: string
  help?: string
}

export interface FieldGroup {
  title: string
  about?: string
  fields: Field[]
}

function field(path: string, label: string, control: string | Control, help?: string): Field {
  const keys = path.split('.').map((key) => (/^\d$/.test(key) ? Number(key) : key))
  return { path: keys, label, help, ...(typeof control === 'string' ? { unit: control } : control) }
}

function oneOf(labels: Record<string, string>): Control {
  return { choices: Object.entries(labels).map(([value, label]) => ({ value, label })) }
}

export const PERCENT: Control = { kind: 'percent', unit: '%' }

// prettier-ignore
export const COST_GROUPS: FieldGroup[] = [
  { title: 'Delay, missed connections and cancellations', fields: [
    field('currency', 'Currency label', { kind: 'text' }, 'Shown beside amounts, such as USD. Nothing is converted.'),
    field('costs.hubDelay', 'Delay at a hub', '¤ a minute', 'For each minute that a flight leaves a hub late.'),
    field('costs.spokeDelay', 'Delay at a spoke', '¤ a minute', 'The same, at every other airport.'),
    field('costs.missedPassenger', 'Missed connection', '¤ a passenger', 'Not used while missed connections are priced by the wait, under Passengers.'),
    field('costs.cancellation', 'Cancellation', '¤ a flight', "Besides its passengers' waits for other flights, which are priced under Passengers."),
    field('costs.swap', 'Aircraft swap', '¤ a swap', 'For two aircraft that exchange legs, for the rest of the day or until they meet again.'),
    field('costs.ferryPerHour', 'Ferry flight', '¤ an hour', 'From gate to gate, for an aircraft that is flown empty to where it is needed.')
  ] },
  { title: 'Crews, curfews and slots', about: 'Crew limits, crew connections and slots are attached to a day in Data. Curfews are set under Airports.', fields: [
    field('costs.crewLimit', 'Crew limit passed', '¤ a flight', "When a flight leaves after its crew's latest legal departure."),
    field('costs.crewConnection', 'Crew connection missed', '¤ a crew', 'When a crew arrives too late for its next flight.'),
    field('network.crewConnection', 'Crew connection time', 'minutes', 'What a crew needs between flights, where its file gives no time.'),
    field('costs.curfew', 'Curfew broken', '¤ a movement', "When delay takes a departure or an arrival into an airport's curfew."),
    field('costs.slot', 'Slot missed', '¤ a flight', 'When a flight leaves after the end of its slot.')
  ] }
]

// prettier-ignore
export const TEAM_GROUPS: FieldGroup[] = [
  { title: 'Teams', about: "An action that needs a resource holds one team of it for the flight's minimum turn.", fields: [
    field('teams.hub', 'Teams at a hub', 'of each resource'),
    field('teams.spoke', 'Teams at a spoke', 'of each resource')
  ] }
]

// prettier-ignore
export const PASSENGER_GROUPS: FieldGroup[] = [
  { title: 'Connections', fields: [
    field('passengers.minimumConnection', 'Minimum connection', 'minutes', 'Less than this between arrival and departure is a missed connection.'),
    field('passengers.priceByWait', 'Price a miss by the wait', { kind: 'switch' }, 'The wait is for the next flight on that route, so the last of the day counts for more.'),
    field('passengers.waitCostPerHour', 'Cost of waiting', '¤ a passenger-hour', 'For passengers whose flight is cancelled, and when a miss is priced by the wait.'),
    field('passengers.overnightWait', 'Longest wait', 'minutes', 'Passengers whom no flight has room for within this time are stranded, and count as waiting this long.')
  ] },
  { title: 'On board', fields: [
    field('passengers.loadFactor', 'Load factor', PERCENT, 'The share of seats that are taken, where the seats are known.'),
    field('passengers.onBoard', 'Passengers on board', 'passengers', 'Where the seats are not known.')
  ] },
  { title: 'Synthetic passengers', about: 'These shape the connections that are generated for a day without imported bookings.', fields: [
    field('passengers.hubConnecting', 'Connecting at a hub', PERCENT, 'The share of those on board who change flights there.'),
    field('passengers.spokeConnecting', 'Connecting at a spoke', PERCENT),
    field('passengers.longestConnection', 'Longest connection', 'minutes', 'No longer a connection is offered.'),
    field('passengers.largestParty', 'Largest party', 'passengers', 'Passengers travel in parties from one up to this.')
  ] }
]

// prettier-ignore
export const NETWORK_GROUPS: FieldGroup[] = [
  { title: 'Hubs and minimum turns', about: "These are worked out from each day's schedule, unless an airport or aircraft type has its own.", fields: [
    field('network.hubShare', 'Hub threshold', PERCENT, "An airport with at least this share of the day's departures is a hub."),
    field('network.turnQuantile', 'Minimum turn percentile', PERCENT, "Of the airport's scheduled turns. Ground time beyond the minimum absorbs delay."),
    field('network.longestTurn', 'Longest turn counted', 'minutes', 'Stays of this length or more are left out of that percentile.'),
    field('network.fallbackTurn', 'Fallback minimum turn', 'minutes', 'Where the schedule shows no turn at all.')
  ] }
]

// prettier-ignore
export const PLANNING_GROUPS: FieldGroup[] = [
  { title: 'Planning', fields: [
    field('planning.policy', 'Policy', oneOf(POLICY_NAMES), "Tailwise follows knock-on delay along each aircraft's day, and proves how good its plan is."),
    field('planning.lead', 'Lead time', 'minutes', 'An action must be decided this long before departure.'),
    field('planning.step', 'Plan every', 'minutes', 'The desk also plans again on every report.'),
    field('planning.horizon', 'Horizon', 'minutes', 'How far beyond the lead time a plan looks.'),
    field('planning.timeLimit', 'Time limit', { unit: 'seconds a plan', blank: 'Automatic' }, 'Left empty, CP and IP stop after 20 minutes and the others by themselves.'),
    field('planning.mipSolver', 'Solver for IP', oneOf({ highs: 'HiGHS', scip: 'SCIP' }), 'SCIP needs the optional OR-Tools package.')
  ] },
  { title: 'Recovery', fields: [
    field('recovery.cards', 'Recovery cards on the desk', { kind: 'switch' }, 'The queue also has the swaps, cancellations, retimes and ferries that pay.'),
    field('recovery.oneFleet', 'Aircraft of unknown type are one fleet', { kind: 'switch' }, 'Otherwise they are never swapped.'),
    field('recovery.automatic', 'Recover in studies', { kind: 'switch' }, 'Each policy but doing nothing also takes the swaps, cancellations, retimes and ferries that pay.')
  ] },
  { title: 'Forecast', fields: [
    field('planning.forecast', 'Forecast', oneOf({ history: 'Learned from history', paper: "The paper's noise" }), "The paper's noise is unlike real days, and can lose money on them."),
    field('planning.historyDays', 'History', 'days', "How many of the carrier's earlier stored days it learns from."),
    field('planning.reading', 'Reading of a record', oneOf({ standard: 'Standard', favourable: 'Favourable', cautious: 'Cautious' }), 'A record shows delays and not their causes. The more cautious the reading, the less of them an action can remove.'),
    field('planning.scenarios', 'Scenarios to plan on', { unit: 'scenarios', blank: 'Automatic' }, 'More give a steadier plan, and take longer.'),
    field('planning.evaluations', 'Evaluations', 'runs', "How many days of the paper's noise a study draws for each policy.")
  ] },
  { title: "The paper's noise", about: "Minutes added to every flight, drawn evenly between the least and the most.", fields: [
    field('noise.ground.0', 'Least on the ground', 'minutes'),
    field('noise.ground.1', 'Most on the ground', 'minutes'),
    field('noise.air.0', 'Least in the air', 'minutes'),
    field('noise.air.1', 'Most in the air', 'minutes')
  ] },
  { title: 'Desk', fields: [
    field('desk.threshold', 'Smallest saving shown', '¤', 'Smaller savings are counted, but not recommended. At 0, the whole plan is.'),
    field('desk.steadiness', 'Steadiness', '¤', 'A recommendation on the desk changes only for a larger gain than this.')
  ] }
]

// prettier-ignore
export const ATTENTION_GROUPS: FieldGroup[] = [
  { title: 'Fewer, bigger decisions', fields: [
    field('costs.attention', 'Price on each order', '¤', "For the controller's time. An action is planned only if it gains more than this. No result is charged it.")
  ] }
]

// prettier-ignore
export const RISK_GROUPS: FieldGroup[] = [
  { title: 'Risk', fields: [
    field('planning.risk', 'Weight on the worst tenth', PERCENT, 'At 0% a plan aims at the lowest mean cost; at 100%, at the lowest cost in the worst tenth of scenarios.')
  ] }
]
