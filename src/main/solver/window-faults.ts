import { InputError } from '@shared/model/input-error'
import { TeamLedger } from '@shared/model/teams'
import { NOOP, type Closed, type RecoveryWindow, type WindowFlight } from '@shared/model/window'
import { teamsAt } from './teams'

type Fault = string | undefined

/** Refuses a well-typed window whose parts disagree, saying where they first do. `source` names the file. */
export function refuseFaults(window: RecoveryWindow, source: string): RecoveryWindow {
  const { flights, connections } = window
  const places = new Map<string, number>()
  const nextLeg = new Map<string, string>()
  const ledger = new TeamLedger()
  const amongFlights = (faultOf: (flight: WindowFlight, f: number) => Fault): Fault =>
    firstOf(flights, faultOf, (flight, f) => `flights[${f}] (${flight.id})`)
  const fault =
    actionFault(window) ??
    amongFlights((flight, f) => idFault(flight, f, places) ?? flightFault(window, flight)) ??
    amongFlights((flight, f) => rotationFault(flight, f, places, nextLeg)) ??
    firstOf(
      connections,
      ({ from, to }) => connectionFault(from, to, places),
      (_, c) => `connections[${c}]`
    ) ??
    amongFlights((flight) => teamFault(window, flight, ledger))
  if (fault) throw new InputError(`${source}: ${fault}`)
  return window
}

function firstOf<Item>(
  items: readonly Item[],
  faultOf: (item: Item, i: number) => Fault,
  placeOf: (item: Item, i: number) => string
): Fault {
  let fault: Fault
  const i = items.findIndex((item, i) => (fault = faultOf(item, i)))
  return i < 0 ? undefined : `${placeOf(items[i], i)}: ${fault}`
}

function actionFault({ actions, airports }: RecoveryWindow): Fault {
  const [first] = actions
  if (first.name !== NOOP || first.minutes !== 0 || first.airMinutes || first.resource)
    return `actions[0]: the first action must be ${NOOP}, with no minutes and no resource`
  for (const [a, { name }] of actions.entries())
    if (actions.findIndex((other) => other.name === name) < a) return `actions[${a}]: ${name} is listed twice`
  for (const [code, { actionCost }] of Object.entries(airports))
    if (actionCost.length !== actions.length)
      return `airports.${code}.actionCost: has ${actionCost.length} entries for ${actions.length} actions`
}

/** Adds the flight to `places`. */
function idFault({ id }: WindowFlight, f: number, places: Map<string, number>): Fault {
  if (places.has(id)) return 'an earlier flight has the same id'
  places.set(id, f)
}

function flightFault(window: RecoveryWindow, flight: WindowFlight): Fault {
  const { airports, scenarios } = window
  if (!Object.hasOwn(airports, flight.origin)) return `its origin ${flight.origin} is not among the airports`
  if (flight.slot[1] < flight.slot[0]) return 'its slot ends before it starts'
  return (
    (flight.closed && closedFault(flight.closed)) ??
    lengthFault('ground', flight.ground, scenarios) ??
    lengthFault('air', flight.air, scenarios) ??
    lengthFault('floor', flight.floor, scenarios) ??
    nameFault(window, flight.fixed) ??
    flight.allowed?.map((name) => nameFault(window, name)).find(Boolean)
  )
}

function closedFault(closed: Closed): Fault {
  for (const [i, [from, until]] of closed.entries()) {
    if (until < from) return `closed[${i}] ends at ${until}, before it starts at ${from}`
    if (i > 0 && from < closed[i - 1][0])
      return `closed[${i}] starts before closed[${i - 1}], and the pairs must be in order`
  }
}

function lengthFault(name: string, list: number[] | undefined, scenarios: number): Fault {
  if (list && list.length !== scenarios) return `${name} has ${list.length} entries for ${scenarios} scenarios`
}

function nameFault({ actions }: RecoveryWindow, name: string | null): Fault {
  if (name !== null && !actions.some((action) => action.name === name)) return `there is no action named ${name}`
}

/** Adds the flight to `nextLeg`. */
function rotationFault(
  { id, previous }: WindowFlight,
  f: number,
  places: Map<string, number>,
  nextLeg: Map<string, string>
): Fault {
  if (previous === null) return
  const index = places.get(previous)
  if (index === undefined) return `its previous flight ${previous} is not in the window`
  if (index >= f)
    return `its previous flight ${previous} is not an earlier entry: the rotation is out of order, or a cycle`
  if (nextLeg.has(previous))
    return `its previous flight ${previous} already goes on as ${nextLeg.get(previous)}, and one aircraft cannot fly both`
  nextLeg.set(previous, id)
}

function connectionFault(from: string, to: string, places: Map<string, number>): Fault {
  if (!places.has(from)) return `flight ${from} is not in the window`
  if (!places.has(to)) return `flight ${to} is not in the window`
  if (from === to) return `${from} cannot connect to itself`
}

/** Books the flight's team in `ledger`. */
function teamFault({ actions, airports }: RecoveryWindow, flight: WindowFlight, ledger: TeamLedger): Fault {
  const { id, origin, slot, fixed } = flight
  const resource = fixed && actions.find((action) => action.name === fixed)?.resource
  if (!resource || slot[0] === slot[1]) return
  const booking = { flight: id, airport: origin, resource, slot }
  const teams = teamsAt(airports[origin], resource)
  const holders = ledger.blockers(booking, teams)?.map((held) => held.flight)
  if (holders) {
    const held = holders.length ? `, held by ${holders.join(', ')}` : ''
    return `its fixed ${fixed} over-books ${resource} at ${origin} (capacity ${teams}${held})`
  }
  ledger.book(booking)
}
