import { installedPath } from '@main/disk/installation'
import type { Example } from '@shared/api/days'
import type { Files } from '../files'

const EXAMPLES = {
  tables: 'CSV tables',
  'workbook.xlsx': 'Workbook',
  'on-time-record.csv': 'BTS record',
  'schedule.ssim': 'SSIM schedule',
  'roadef-instance': 'ROADEF instance'
}

export function examplesOf(files: Files): Example[] {
  return Object.entries(EXAMPLES).map(([name, title]) => ({
    title,
    file: files.add(installedPath('resources', 'examples', name))
  }))
}
