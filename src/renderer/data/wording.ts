import type { DayFormat } from '@shared/model/day'
import { inZone, midnightUtc, type IsoDate } from '@shared/model/time'

export const FORMAT_NAMES: Record<DayFormat, string> = {
  bts: 'BTS record',
  table: 'Flight table',
  ssim: 'SSIM schedule',
  roadef: 'ROADEF instance',
  demo: 'Demo'
}

/** `Fri 2 Jan 2015` */
export function dateLabel(date: IsoDate): string {
  return inZone(midnightUtc(date), 'utc').toFormat('ccc d LLL yyyy')
}

export function percent(share: number | null): string {
  return share === null ? '–' : `${Math.round(share * 100)}%`
}

export function figure(value: number | null, decimals = 0): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals }
  return value === null ? '–' : value.toLocaleString('en-US', digits).replace('-', '−')
}
