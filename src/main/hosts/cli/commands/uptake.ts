import type { Command } from 'commander'
import type { ShiftFilter } from '@shared/api/studies'
import { carrierFlag } from '../import-flags'
import { printResult } from '../output'
import { describeReport, writeReport } from '../report-files'

async function report({ out, ...filter }: ShiftFilter & { out: string }, command: Command): Promise<void> {
  const { withService } = await import('../with-service')
  const { workedShifts } = await import('@main/service/studies/worked-shifts')
  const { uptakeReport } = await import('@main/report/studies/uptake')
  const { uptake, ...exportable } = uptakeReport(
    await withService(command, ({ context }) => workedShifts(context.store, filter))
  )
  const files = await writeReport(exportable, out, 'decisions.csv')
  printResult(command, { ...uptake, files }, () => describeReport(exportable.dossier, files))
}

export function addUptake(program: Command): void {
  program
    .command('uptake')
    .description("report from the desk's logs how often advice was taken, why not, and what that cost")
    .requiredOption('--out <DIR>', 'where report.pdf, report.xlsx and decisions.csv go')
    .option('--carrier <XX>', "this airline's shifts alone", carrierFlag)
    .option('--live-only', 'leave out shifts on replayed or simulated days')
    .action(report)
}
