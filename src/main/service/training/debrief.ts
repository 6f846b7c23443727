import type { Store } from '@main/store/store'
import type { DebriefView } from '@shared/api/training'
import { YARDSTICKS, type Call, type Debrief, type Result, type Yardstick } from '@shared/model/debrief'
import { stepsOf } from '@shared/model/exercise'
import { takenSteps } from '@shared/model/shift'
import type { Context } from '../context'
import type { JobOptions } from '../jobs/job'
import { ShiftLog } from '../shifts/shift-log'
import { HAS_THIRD_CORE, PLANNER } from '../shifts/workers'
import type { Task } from '../tasks'
import { playedSteps } from './attempts'
import { summaryOf } from './exercises'
import { packStage } from './stage'
import { awaitsPlan, isOver, nextClock, stepEntries } from './steps'
import type { Yardsticks } from './yardsticks'

type Tick = () => void

/** Lets the time that is left pass, with the other stations run as before and nothing more from the trainee. */
async function runOut({ store, jobs }: Context, id: number, options: JobOptions, tick: Tick): Promise<ShiftLog> {
  let log = new ShiftLog(store, id)
  const settle = (): Promise<void> => log.settle(() => jobs.run('shiftPicture', log.input, options))
  await settle()
  while (!isOver(log)) {
    const entries = awaitsPlan(log) ? await stepEntries(jobs, log, options) : []
    // The desk may have been making the same plan.
    if (store.shifts.lastEntry(id) !== log.version) log = new ShiftLog(store, id)
    if (awaitsPlan(log)) log.append(entries, null)
    log.append([{ kind: 'clock', to: nextClock(log) }], null)
    await settle()
    tick()
  }
  return log
}

/** In the planner's worker, and in one more once the `other` work leaves a core for it. */
async function judge(
  { store, jobs }: Context,
  log: ShiftLog,
  options: JobOptions,
  tick: Tick,
  other: Promise<unknown>
): Promise<Call[]> {
  const whole = {
    stage: packStage(store, log.shift),
    decisions: log.input.moment.decisions,
    taken: takenSteps(log.state)
  }
  const waiting = playedSteps(store, log)
  const calls: Call[] = []
  const work = async (worker: JobOptions): Promise<void> => {
    for (let step = waiting.shift(); step; step = waiting.shift()) {
      calls.push(...(await jobs.run('exerciseJudge', { ...whole, step }, worker)))
      tick()
    }
  }
  await Promise.all([
    work({ ...options, ...PLANNER }),
    (HAS_THIRD_CORE ? Promise.resolve() : other).then(() => work(options))
  ])
  return calls.sort((a, b) => a.at - b.at)
}

/** Moved turns can free a team, and other stations react, so a run can beat the hindsight plan. It then takes its place. */
function withBestAsHindsight(results: Debrief['results']): Debrief['results'] {
  const all = Object.values(results).filter((result) => result !== null)
  const best = all.reduce((a, b) => (b.cost.total < a.cost.total ? b : a), results.hindsight)
  return { ...results, hindsight: best }
}

/** Runs out the attempt, judges it, and plays the yardsticks that are missing, SMS apart, side by side. */
export async function makeDebrief(context: Context, id: number, yardsticks: Yardsticks, task: Task): Promise<Debrief> {
  const { store, jobs } = context
  const { script, setup } = yardsticks.exercise
  const stepsFrom = (clock: number): number => stepsOf(clock, setup.settings.planning.step, script).length
  const ownJobs = stepsFrom(store.attempts.get(id).clock) + stepsFrom(script.start)
  const total = YARDSTICKS.reduce((sum, name) => sum + (name === 'sms' ? 0 : yardsticks.jobsLeft(name)), ownJobs)
  let done = 0
  const tick = (message: string) => (): void => task.onProgress({ done: Math.min(++done, total), total, message })
  // One failure ends the other jobs too.
  const ending = new AbortController()
  const options = { signal: AbortSignal.any([task.signal, ending.signal]) }
  const compare = (name: Yardstick): Promise<Result> => yardsticks.resultOf(name, options, tick('Playing the policies'))

  const policies = async (): Promise<Record<Exclude<Yardstick, 'sms'>, Result>> => {
    const advised = compare('advised')
    const quickOnes = async (): Promise<Record<'noop' | 'hindsight' | 'greedy', Result>> => {
      if (!HAS_THIRD_CORE) await advised
      return { noop: await compare('noop'), hindsight: await compare('hindsight'), greedy: await compare('greedy') }
    }
    const [result, rest] = await Promise.all([advised, quickOnes()])
    return { advised: result, ...rest }
  }
  const ownPart = async (other: Promise<unknown>): Promise<Pick<Debrief, 'calls' | 'basis'> & { trainee: Result }> => {
    // The worker that planned the attempt has its day loaded and its forecast learnt.
    const warm = { ...options, ...PLANNER }
    const log = await runOut(context, id, warm, tick('Running out the time'))
    if (!log.advice) throw new Error('An attempt has ended without a plan')
    const input = {
      stage: packStage(store, log.shift),
      decisions: log.input.moment.decisions,
      taken: takenSteps(log.state)
    }
    const trainee = await jobs.run('exerciseResult', input, warm)
    return {
      trainee,
      basis: log.advice.basis,
      calls: await judge(context, log, options, tick('Judging each decision'), other)
    }
  }
  try {
    const played = policies()
    const [{ trainee, ...judged }, { advised, ...rest }] = await Promise.all([ownPart(played), played])
    return { ...judged, results: withBestAsHindsight({ trainee, advised, sms: yardsticks.stored('sms'), ...rest }) }
  } finally {
    ending.abort()
  }
}

/** Adds SMS's result. */
export async function completeDebrief(begun: Debrief, yardsticks: Yardsticks, task: Task): Promise<Debrief> {
  const total = yardsticks.jobsLeft('sms')
  let done = 0
  const tick = (): void => task.onProgress({ done: ++done, total, message: 'Playing the last policy' })
  const sms = await yardsticks.resultOf('sms', { signal: task.signal }, tick)
  return { ...begun, results: withBestAsHindsight({ ...begun.results, sms }) }
}

export function viewOf(store: Store, id: number, debrief: Debrief): DebriefView {
  const attempt = store.attempts.get(id)
  const exercise = store.exercises.get(attempt.exercise)
  const { currency, planning, desk } = exercise.setup.settings
  return {
    ...debrief,
    attempt,
    exercise: { ...summaryOf(exercise), events: exercise.script.events, lesson: exercise.script.lesson },
    notes: store.attempts.notes(id),
    currency,
    planning,
    tolerance: desk.threshold + desk.steadiness,
    adviceAsked: store.shifts.log(id).filter(({ kind }) => kind === 'reveal').length
  }
}
