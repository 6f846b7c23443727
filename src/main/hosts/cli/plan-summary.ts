import { basisNotes, type Basis } from '@shared/model/basis'
import { strandedAmong, type DisplacedParty } from '@shared/model/displaced'
import { counted } from '@shared/wording/figures'

export function describeBasis(basis: Basis): string {
  return `Savings are estimates under a model. ${basisNotes(basis)
    .map(({ label }) => `${label}.`)
    .join(' ')}`
}

export function describeDisplaced(displaced: readonly DisplacedParty[]): string[] {
  const parties = displaced.filter(({ cause }) => cause !== 'missed')
  const passengers = parties.reduce((sum, party) => sum + party.passengers, 0)
  if (passengers === 0) return []
  const stranded = strandedAmong(parties).toLocaleString('en-US')
  return [
    `${counted(passengers, 'passenger')} lost a flight, missed connections apart; ${stranded} of them are stranded.`
  ]
}
