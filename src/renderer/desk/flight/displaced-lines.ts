import { groupBy } from '@shared/group-by'
import { strandedAmong, type DisplacedParty } from '@shared/model/displaced'
import { sum } from '@shared/statistics'
import { counted, money } from '@shared/wording/figures'

export type DisplacedLine = Pick<
  DisplacedParty,
  'lost' | 'station' | 'destination' | 'rebooked' | 'passengers' | 'wait'
>

/** Those who go the same way make one line, with their longest wait. The stranded come first, then the largest. */
export function displacedLines(parties: readonly DisplacedParty[]): DisplacedLine[] {
  const ways = groupBy(parties, ({ lost, destination, rebooked }) => JSON.stringify([lost, destination, rebooked]))
  return [...ways.values()]
    .map((group) => ({
      ...group[0],
      passengers: sum(group.map(({ passengers }) => passengers)),
      wait: Math.max(...group.map(({ wait }) => wait))
    }))
    .sort((a, b) => Number(a.rebooked !== null) - Number(b.rebooked !== null) || b.passengers - a.passengers)
}

/** `143 passengers lose a flight: 120 can be rebooked, 23 stranded` */
export function displacedSummary(parties: readonly DisplacedParty[]): string {
  const [all, stranded] = [sum(parties.map(({ passengers }) => passengers)), strandedAmong(parties)]
  return `${counted(all, 'passenger loses', 'passengers lose')} a flight: ${money(all - stranded)} can be rebooked, ${money(stranded)} stranded`
}
