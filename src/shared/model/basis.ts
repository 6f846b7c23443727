import { z } from 'zod'

/** What a figure rests on. It goes wherever the figure does. */
export const basisSchema = z.object({
  /** `days` is the number of earlier days that it learned from. */
  forecast: z.object({ kind: z.enum(['history', 'prior', 'paper']), days: z.int() }),
  passengers: z.enum(['real', 'synthetic']),
  rotations: z.enum(['given', 'inferred', 'none'])
})
export type Basis = z.infer<typeof basisSchema>
export type ForecastLabel = Basis['forecast']

export interface BasisNote {
  label: string
  meaning: string
  caution: boolean
}

function forecastNote({ kind, days }: ForecastLabel): BasisNote {
  if (kind === 'history') {
    const label = `Forecast from ${days} earlier ${days === 1 ? 'day' : 'days'}`
    return {
      label,
      meaning: "Delays are learned from this carrier's earlier days and from today so far.",
      caution: false
    }
  }
  const meaning =
    kind === 'paper'
      ? "Delays are the paper's uniform noise, which is unlike real days."
      : 'There is no earlier recorded day to learn from, so delays follow a built-in typical shape.'
  return { label: kind === 'paper' ? "Paper's noise, uncalibrated" : 'Uncalibrated forecast', meaning, caution: true }
}

export function basisNotes(basis: Basis): BasisNote[] {
  const notes = [forecastNote(basis.forecast)]
  const caution = (label: string, meaning: string): number => notes.push({ label, meaning, caution: true })
  if (basis.passengers === 'synthetic')
    caution('Synthetic passengers', 'No bookings were imported, so connections are generated from the schedule.')
  if (basis.rotations === 'inferred')
    caution(
      'Inferred rotations',
      'The schedule names no aircraft, so rotations are worked out from stations and turns.'
    )
  if (basis.rotations === 'none')
    caution('No rotations', 'The source names no aircraft, so knock-on delay cannot be followed.')
  return notes
}
