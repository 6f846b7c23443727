import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { DEBRIEF_TASK } from '@shared/api/training'
import type { TimedReport } from '@shared/model/report'
import { airlineDay, airlineHistory } from '../../../support/airline'
import { at } from '../../../support/days'
import { buildExercise, scriptOf, startExercise, takeSeat, watchProgress } from '../../../support/exercises'
import { hasPoppler, pdfPages } from '../../../support/pdf'
import { openService, type TestService } from '../../../support/service'

const EVENTS: TimedReport[] = [
  {
    at: at('12:20'),
    report: { kind: 'slowDown', airports: ['HUB', 'BBB'], from: at('12:20'), until: at('14:00'), minutes: 25 }
  },
  { at: at('12:40'), report: { kind: 'teams', airport: 'HUB', resource: 'surge', count: 1 } }
]
// The last step is a short one.
const SCRIPT = scriptOf({
  stations: ['HUB', 'AAA'],
  others: 'tailwise',
  events: EVENTS,
  end: at('13:40'),
  lesson: 'Mind the teams.'
})

let service: TestService
let exercise: number
beforeAll(async () => {
  service = openService()
  exercise = await buildExercise(service, [airlineDay(), ...airlineHistory(2)], SCRIPT)
})
afterAll(() => service.close())

describe('scoring', () => {
  it('gives a trainee who accepts every recommendation exactly what the policy gets', async () => {
    const seat = await startExercise(service, exercise)
    while (!(await seat.isOver())) {
      const { recommendations } = (await seat.view()).advice!
      if (recommendations.length > 0) await seat.accept(recommendations)
      await seat.step()
    }
    const { results, calls } = await seat.finish()
    expect(results.trainee).toEqual(results.advised)
    expect(results.trainee.actions).toBeGreaterThan(3)
    expect(results.trainee.cost.total).not.toBe(results.noop.cost.total)
    expect(calls.every(({ advised, missed }) => advised && !missed)).toBe(true)
  })

  it('does not depend on the order of the answers, on undoing, or on leaving and resuming', async () => {
    let seat = await startExercise(service, exercise)
    while (!(await seat.isOver())) {
      for (const recommendation of (await seat.due()).toReversed()) {
        await seat.accept([recommendation])
        await service.call('shifts.undo', { shift: seat.shift, by: 'Desk A' })
        await service.call('shifts.replan', { shift: seat.shift })
        await seat.accept([recommendation])
      }
      await service.call('shifts.close')
      seat = await takeSeat(service, seat.shift)
      await seat.step()
    }
    const { results } = await seat.finish()
    expect(results.trainee).toEqual(results.advised)
  })

  it.each([
    ['finishes at once', SCRIPT.start],
    ['finishes half way', at('12:45')],
    ['lets every recommendation expire', SCRIPT.end]
  ])('gives a trainee who %s exactly what NOOP gets', async (_, to) => {
    const seat = await startExercise(service, exercise)
    await service.call('shifts.advance', { shift: seat.shift, to })
    const { results, calls, attempt } = await seat.finish()
    expect(attempt.finishedAt).toBe(to)
    expect(results.trainee).toEqual(results.noop)
    // The other stations were run all the same.
    expect(results.noop.cost.actions).toBeGreaterThan(0)
    expect(calls.filter(({ missed }) => missed).length).toBeGreaterThan(3)
  })

  it('finishes an attempt whose first plan is still being made', async () => {
    const attempt = await service.call('training.start', { exercise, trainee: 'Trainee 2' })
    await service.call('shifts.open', { shift: attempt })
    await service.call('training.finish', { attempt })
    const { results } = await service.call('training.debrief', { attempt })
    expect(results.trainee).toEqual(results.noop)
  })
})

describe('the rules', () => {
  it('keep the trainee to their stations and hours, and take no reports', async () => {
    const seat = await startExercise(service, exercise)
    const { shift } = seat
    const open = (await seat.view()).picture.flights.filter(({ decideBy }) => decideBy > SCRIPT.start + 15)
    const elsewhere = open.find(({ origin }) => origin === 'CCC')!
    const afterwards = open.find(({ origin, decideBy }) => origin === 'HUB' && decideBy >= SCRIPT.end)!
    expect((await seat.order(elsewhere.id, 'HOLD_5')).refused[0].cause).toMatch(/CCC is not one of your stations/)
    expect((await seat.order(afterwards.id, 'HOLD_5')).refused[0].cause).toMatch(/after the end of the exercise/)
    expect((await service.call('shifts.explain', { shift, flight: elsewhere.id })).closed).toMatch(/your stations/)
    const report = { kind: 'cancellation', flight: afterwards.id } as const
    await expect(service.call('shifts.report', { shift, by: 'A', report })).rejects.toThrow(/takes no reports/)
    await expect(service.call('shifts.messages', { shift, by: 'A', text: 'MVT' })).rejects.toThrow(/takes no reports/)
    await expect(service.call('training.debrief', { attempt: shift })).rejects.toThrow(/Finish the exercise first/)
    await service.call('training.finish', { attempt: shift })
    await expect(seat.step()).rejects.toThrow(/finished/)
    await expect(seat.order(afterwards.id, 'HOLD_5')).rejects.toThrow(/finished/)
  })

  it('stop the clock at the next step with news or a recommendation that is due', async () => {
    const seat = await startExercise(service, exercise)
    const stops: number[] = []
    while (!(await seat.isOver())) {
      await service.call('shifts.nextDecision', { shift: seat.shift })
      const { clock, reports } = (await seat.view()).picture
      stops.push(clock)
      const news = reports.some((report) => report.at > clock - 15)
      expect(news || clock === SCRIPT.end || (await seat.due()).length > 0).toBe(true)
    }
    expect(stops).toEqual(expect.arrayContaining([at('12:30'), at('12:45'), SCRIPT.end]))
    const { decisions } = await seat.view()
    for (const { verdict, at: clock } of decisions)
      if (verdict === 'expired') expect([SCRIPT.start, ...stops]).toContain(clock)
  })

  it("keep attempts out of the controllers' shifts", async () => {
    await startExercise(service, exercise)
    expect(await service.call('shifts.list')).toEqual([])
  })
})

describe('after the debrief', () => {
  it('branches at a moment, and leaves the first attempt as it was', async () => {
    const first = await startExercise(service, exercise)
    const branchAt = at('12:45')
    while ((await first.view()).picture.clock < branchAt) {
      const due = await first.due()
      if (due.length > 0) await first.accept(due)
      await first.step()
    }
    const then = await first.view()
    const before = await first.finish()
    expect(await service.call('training.picture', { attempt: first.shift, at: branchAt })).toEqual(then.picture)

    const second = await takeSeat(
      service,
      await service.call('training.branch', { attempt: first.shift, at: branchAt })
    )
    const again = await second.view()
    expect(again.picture).toEqual(then.picture)
    expect(again.advice!.recommendations).toEqual(then.advice!.recommendations)
    while (!(await second.isOver())) {
      const due = await second.due()
      if (due.length > 0) await second.accept(due)
      await second.step()
    }
    const after = await second.finish()
    expect(after.attempt.branch).toEqual({ of: first.shift, at: branchAt })
    expect(after.results.trainee).toEqual(after.results.advised)
    expect(before.results.trainee).not.toEqual(after.results.trainee)
    expect(await service.call('training.debrief', { attempt: first.shift })).toEqual(before)
    await expect(service.call('training.branch', { attempt: first.shift, at: branchAt + 1 })).rejects.toThrow(
      /not a step/
    )
  })

  it('can be cancelled and asked for again, and shows its progress', async () => {
    const seat = await startExercise(service, exercise)
    const running = service.next('tasks.changed', (tasks) => tasks.some(({ label }) => label === DEBRIEF_TASK))
    const cancelled = seat.finish().catch((error: Error) => error.constructor.name)
    await service.call('tasks.cancel', { id: (await running)[0].id })
    expect(await cancelled).toBe('Cancelled')
    const shown = watchProgress(service)
    const { results } = await service.call('training.debrief', { attempt: seat.shift })
    expect(shown.size).toBeGreaterThan(0)
    expect(results.trainee).toEqual(results.noop)
  })

  it.skipIf(!hasPoppler)('exports a PDF with its figures, notes and labels', async () => {
    const seat = await startExercise(service, exercise, '<b>Trainee 3</b>')
    const { results } = await seat.finish()
    await service.call('training.notes', { attempt: seat.shift, notes: 'Ask about the hold.' })
    const saved = await service.call('training.exportDebrief', { attempt: seat.shift })
    const words = pdfPages(readFileSync(join(service.dataDir, 'exports', saved!.name))).join(' ')
    const total = Math.round(results.sms!.cost.total).toLocaleString('en-US')
    for (const part of [
      'Debrief: Drill',
      '<b>Trainee 3</b>',
      total,
      'Ask about the hold.',
      'Mind the teams.',
      'Synthetic passengers'
    ])
      expect(words).toContain(part)
  })
})
