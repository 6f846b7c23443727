import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { tempDir } from '../../../support/temp'

const HEADER = 'flight,tail,origin,destination,scheduled_out,scheduled_in,actual_out,actual_in'

/** Three flights a date, of which the second leaves and arrives `late` minutes behind. */
export function flightsCsv({ header = HEADER, dates = ['2024-03-04'], late = 20, spoke = 'OMA' } = {}) {
  const rows = dates.flatMap((date) => [
    `XX1,N1,${spoke},MDW,${date} 08:00,${date} 09:20,${date} 08:00,${date} 09:20`,
    `XX2,N1,MDW,STL,${date} 10:00,${date} 11:00,${date} 10:${late},${date} 11:${late}`,
    `XX3,N2,MDW,MCI,${date} 10:30,${date} 12:00,${date} 10:30,${date} 12:00`
  ])
  return [header, ...rows].join('\n')
}

/** Nothing says which of its columns is the tail or the destination. */
export const ODD_HEADER = 'flight,kite,origin,whither,scheduled_out,scheduled_in,actual_out,actual_in'
export const CONNECTIONS = 'from,to,passengers\nXX1,XX3,12\nXX1,XX99,4'
export const RULES = 'flight,crew_latest_out,slot_latest_out,weight,never_hold\nXX3,11:15,10:45,2,yes'

export function fileOf(name: string, text: string) {
  const path = join(tempDir(), name)
  writeFileSync(path, text)
  return path
}
