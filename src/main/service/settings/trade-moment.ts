import type { Operation } from '@main/operation/operation'
import { firstClock } from '@main/operation/timetable'
import { planningWindow } from '@main/planner/planning-window'
import { planStep } from '@main/planner/proposal'
import { pricingDraws } from '@main/planner/pricer'
import { setUpRun } from '@main/planner/run'
import { observe } from '@main/simulator/observe'
import type { RiskTrade } from '@shared/api/settings'
import { InputError } from '@shared/model/input-error'
import type { Settings } from '@shared/model/settings'
import { MINUTES_PER_DAY, utcClock, type Instant } from '@shared/model/time'
import type { Plan, RecoveryWindow } from '@shared/model/window'
import { unpackSources, type PackedSources } from '../days/sources'

/** More than the desk prices with: the worst tenth of a hundred is too few to compare plans by. */
const FRESH_SCENARIOS = 400

export interface TradeInput {
  sources: PackedSources
  clock?: string
}

interface TradeMoment {
  about: Pick<RiskTrade, 'clock' | 'flights' | 'scenarios' | 'basis'>
  settings: Settings
  fresh: RecoveryWindow
  planUnder(settings: Settings): Promise<Plan>
}

function momentOf(operation: Operation, clock: string | undefined): Instant {
  const first = firstClock(operation, operation.settings)
  if (clock === undefined) {
    const flights = operation.flights.filter(({ date }) => date === operation.date)
    const { step } = operation.settings.planning
    return Math.floor((flights.at(flights.length / 3)?.scheduledOut ?? first) / step) * step
  }
  const [hour, minute] = clock.split(':').map(Number)
  const today = first - (first % MINUTES_PER_DAY) + hour * 60 + minute
  return today < first ? today + MINUTES_PER_DAY : today
}

/** One moment of a day, to plan under several values of a setting and score on the same fresh scenarios. */
export function tradeMoment(input: TradeInput): TradeMoment {
  const planner = setUpRun(unpackSources(input.sources))
  const { operation, basis } = planner
  const clock = momentOf(operation, input.clock)
  const outlook = observe(planner, [], clock)
  const fresh = planningWindow(outlook, planner.forecaster, { ...pricingDraws(planner), scenarios: FRESH_SCENARIOS })
  const flights = fresh.flights.filter(({ fixed }) => fixed === null).length
  if (flights === 0) throw new InputError(`No flight can take an action at ${utcClock(clock)}. Choose another time.`)
  return {
    about: { clock, flights, scenarios: fresh.scenarios, basis },
    settings: operation.settings,
    fresh,
    planUnder: async (settings) => (await planStep({ ...planner, operation: { ...operation, settings } }, outlook)).plan
  }
}
