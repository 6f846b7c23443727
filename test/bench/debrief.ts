// A four-hour exercise on a 3,500-flight day must be debriefed within 20 s of Finish exercise, with progress shown.
import { setTimeout as sleep } from 'node:timers/promises'
import { formatTable } from '@main/hosts/cli/output'
import { YARDSTICKS } from '@shared/model/debrief'
import type { ExerciseScript } from '@shared/model/exercise'
import { at } from '../support/days'
import { buildExercise, scriptOf, startExercise, watchProgress } from '../support/exercises'
import { hasReference } from '../support/reference'
import { openService, type TestService } from '../support/service'
import { readRecord, RECORDS } from './support/replay-days'

const MOST_SECONDS = 20
const UNPREPARED = 'A new exercise, finished at once'
const DATE = '2015-01-02'
const HOURS = { start: at('19:00', DATE), end: at('23:00', DATE) }
const SETUPS: { stations: string; script: Partial<ExerciseScript> }[] = [
  { stations: 'all', script: {} },
  { stations: '3 hubs', script: { stations: ['MDW', 'BWI', 'DEN'], others: 'tailwise' } }
]

if (!hasReference) {
  console.log('debrief: skipped, since the reference data is absent')
  process.exit(0)
}

type Seat = Awaited<ReturnType<typeof startExercise>>

async function timed<Result>(work: () => Promise<Result>) {
  const [began, cpu] = [performance.now(), process.cpuUsage()]
  const result = await work()
  const { user, system } = process.cpuUsage(cpu)
  return { result, seconds: (performance.now() - began) / 1000, cpu: (user + system) / 1e6 }
}

async function finish(service: TestService, seat: Seat) {
  const shown = watchProgress(service)
  const attempt = seat.shift
  const { result, ...time } = await timed(async () => {
    await service.call('training.finish', { attempt })
    await service.call('shifts.close')
    return service.call('training.debrief', { attempt, whole: false })
  })
  const rest = await timed(() => service.call('training.debrief', { attempt }))
  const whole = { seconds: time.seconds + rest.seconds, cpu: time.cpu + rest.cpu }
  return { ...time, whole, calls: result.calls.length, updates: shown.size }
}

/** Accepts every second recommendation, and takes as long over it as the comparisons need. A person takes longer. */
async function play(service: TestService, seat: Seat, exercise: number) {
  while (!(await seat.isOver())) {
    const chosen = (await seat.due()).filter((_, index) => index % 2 === 0)
    if (chosen.length > 0) await seat.accept(chosen)
    await seat.step()
  }
  while (YARDSTICKS.some((name) => !service.context.store.exercises.yardstick(exercise, name))) await sleep(200)
}

const days = (await readRecord(RECORDS.WN2015)).filter(({ date }) => date <= DATE).toReversed()
const rows = []
for (const { stations, script } of process.argv.includes('--full') ? SETUPS : SETUPS.slice(0, 1)) {
  const drill = scriptOf({ ...HOURS, ...script })
  {
    await using service = openService()
    const exercise = await buildExercise(service, days, drill)
    const seat = await startExercise(service, exercise)
    const played = await timed(() => play(service, seat, exercise))
    console.log(`Stations: ${stations}. Played, with the comparisons ready, in ${played.seconds.toFixed(0)} s.`)
    rows.push({ stations, name: 'Played to the end', ...(await finish(service, seat)) })
    rows.push({
      stations,
      name: 'A later attempt, finished at once',
      ...(await finish(service, await startExercise(service, exercise)))
    })
  }
  await using service = openService()
  const seat = await startExercise(service, await buildExercise(service, days, drill))
  rows.push({ stations, name: UNPREPARED, ...(await finish(service, seat)) })
}

console.log(
  `WN ${DATE}, ${days[0].flights.length} flights, four hours. Target: ${MOST_SECONDS} s, once it has been played.`
)
console.log(
  formatTable(rows, [
    { title: 'Attempt', value: (row) => row.name },
    { title: 'Stations', value: (row) => row.stations },
    { title: 'Choices judged', value: (row) => row.calls },
    { title: 'Seconds', value: (row) => row.seconds.toFixed(1) },
    { title: 'CPU seconds', value: (row) => row.cpu.toFixed(1) },
    { title: 'With SMS, seconds', value: (row) => row.whole.seconds.toFixed(1) },
    { title: 'CPU seconds', value: (row) => row.whole.cpu.toFixed(1) },
    { title: 'Progress updates', value: (row) => row.updates }
  ])
)
// The last case leaves the policies no time to be played, so it is measured but not held to the target.
const held = rows.filter(({ name }) => name !== UNPREPARED)
if (held.some(({ seconds }) => seconds > MOST_SECONDS) || rows.some(({ updates }) => updates < 2)) process.exitCode = 1
