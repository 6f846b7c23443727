// Kills the built application at seeded moments, and checks the store after each. Quick: 21 kills. --full: 201.
import { formatTable } from '@main/hosts/cli/output'
import { killRepeatedly } from '../support/kills/harness'
import { WORKLOADS } from '../support/kills/workloads'

const kills = process.argv.includes('--full') ? 67 : 7

const rows: { name: string; acknowledged: number }[] = []
for (const [name, workload] of Object.entries(WORKLOADS))
  rows.push({ name, acknowledged: await killRepeatedly(workload(), kills) })

console.log(
  formatTable(rows, [
    { title: 'Killed during', value: ({ name }) => name },
    { title: 'Kills', value: () => kills, align: 'right' },
    { title: 'Acknowledged, and all found', value: ({ acknowledged }) => acknowledged, align: 'right' }
  ])
)
