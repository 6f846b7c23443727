import type { LogLine } from '@shared/api/shifts'
import { basisNotes, type Basis } from '@shared/model/basis'
import { toIso } from '@shared/model/time'
import { toCsv, type CsvCell } from './csv'

export function shiftLogCsv(lines: readonly LogLine[], basis: Basis | null): string {
  const restsOn =
    basis &&
    basisNotes(basis)
      .map(({ label }) => label)
      .join('; ')
  const columns: Record<string, (line: LogLine) => CsvCell> = {
    entry: (line) => line.seq,
    clock: (line) => toIso(line.at),
    written_at: (line) => line.writtenAt,
    by: (line) => line.by,
    kind: (line) => line.kind,
    flight: (line) => line.flight,
    station: (line) => line.station,
    what: (line) => line.what,
    expected_saving: (line) => line.saving,
    recommended: (line) => line.recommended,
    recommended_expected_saving: (line) => line.recommendedSaving,
    reason: (line) => line.reason,
    outcome: (line) => line.outcome,
    undone: (line) => line.undone,
    savings_rest_on: (line) => (line.saving === null ? null : restsOn)
  }
  return toCsv(
    Object.keys(columns),
    lines.map((line) => Object.values(columns).map((cell) => cell(line)))
  )
}
