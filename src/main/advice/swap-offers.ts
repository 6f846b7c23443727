import { rotationKey } from '@main/operation/aircraft-changes'
import type { Outlook } from '@main/operation/outlook'
import { exchangeFor } from '@main/operation/report-checks'
import type { Planner } from '@main/planner/run'
import { Appraiser } from '@main/recovery/appraiser'
import { flies, supposing } from '@main/recovery/supposing'
import { flightName, type FlightId } from '@shared/model/flight'
import { InputError } from '@shared/model/input-error'
import type { KnownFlight } from '@shared/model/known'
import type { ReportOf } from '@shared/model/report'
import type { SwapOffer } from '@shared/views/recovery'
import { aircraftFor } from './aircraft-offers'

const MOST_OFFERS = 8
const MOST_MEETINGS = 3

type Exchange = ReportOf<'aircraftChange'>

/** The later exchanges that would give each aircraft its own legs back. */
function meetingsAfter(outlook: Outlook, flight: KnownFlight, first: Exchange): Exchange[] {
  const [swapped, own] = [supposing(outlook, [first]), rotationKey(flight)]
  const rotation = outlook.flights.filter((leg) => rotationKey(leg) === own)
  return rotation
    .slice(rotation.indexOf(flight) + 1)
    .flatMap(({ id }): Exchange | [] => {
      const leg = swapped.byId.get(id)
      const exchange = leg && flies(leg) ? exchangeFor(swapped, leg, own) : ''
      return typeof exchange === 'string' ? [] : { kind: 'aircraftChange', flight: id, tail: own, ...exchange, cost: 0 }
    })
    .slice(0, MOST_MEETINGS)
}

function offerOf(appraiser: Appraiser, outlook: Outlook, flight: KnownFlight, tail: string): SwapOffer {
  const about = { tail, type: outlook.operation.fleet.get(tail)?.type ?? null }
  const exchange = tail === flight.aircraft ? `${tail} is already its aircraft` : exchangeFor(outlook, flight, tail)
  if (typeof exchange === 'string') return { ...about, ways: [], refusal: exchange }
  const first: Exchange = { kind: 'aircraftChange', flight: flight.id, tail, ...exchange }
  const forGood = appraiser.stepOf([first])
  const meetings = meetingsAfter(outlook, flight, first).flatMap((meeting) => {
    const step = appraiser.stepOf([first, meeting])
    return typeof step === 'string' ? [] : { meetAt: outlook.byId.get(meeting.flight)?.origin ?? null, step }
  })
  const bestFirst = (a: SwapOffer['ways'][number], b: typeof a): number => b.step.saving - a.step.saving
  const ways = meetings.sort(bestFirst).slice(0, 1)
  if (typeof forGood === 'string') return { ...about, ways, refusal: ways.length > 0 ? null : forGood }
  // A meeting that keeps a leg waiting for hours is no real choice.
  const sensible = ways.filter(({ step }) => step.saving >= Math.min(2 * forGood.saving, 0))
  return { ...about, ways: [{ meetAt: null, step: forGood }, ...sensible].sort(bestFirst), refusal: null }
}

/**
 * What it would be worth to give the flight to that aircraft, or else to each of the likeliest. The best is first,
 * of those whose place is known.
 */
export function swapOffers(planner: Planner, outlook: Outlook, id: FlightId, tail?: string): SwapOffer[] {
  const flight = outlook.byId.get(id)
  if (!flight) throw new InputError(`${flightName(id)} is not a flight of this day.`)
  const familyOf = (name: string | null): string | null => outlook.operation.fleet.get(name ?? '')?.family ?? null
  const isOther = (name: string): number => Number(familyOf(name) !== familyOf(flight.aircraft))
  const tails = tail === undefined ? aircraftFor(outlook, id).map((offer) => offer.tail) : [tail]
  const appraiser = new Appraiser(planner, outlook)
  const worth = ({ ways }: SwapOffer): number => ways.at(0)?.step.saving ?? -Number.MAX_VALUE
  const doubtOf = ({ ways }: SwapOffer): number =>
    ways.length === 0 ? 2 : Number(ways[0].step.unchecked.includes('where the spare is'))
  return tails
    .sort((a, b) => isOther(a) - isOther(b))
    .slice(0, MOST_OFFERS)
    .map((each) => offerOf(appraiser, outlook, flight, each))
    .sort((a, b) => doubtOf(a) - doubtOf(b) || worth(b) - worth(a))
}
