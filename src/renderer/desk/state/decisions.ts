import { defineStore } from 'pinia'
import { computed, shallowReactive, shallowRef, watch } from 'vue'
import type { Recommendation } from '@shared/model/advice'
import type { Choice, Refusal } from '@shared/views/desk'
import { flightName, type FlightId } from '@shared/model/flight'
import { describeDecision, describeReport } from '@shared/wording/log'
import type { Report } from '@shared/model/report'
import { pins, type Entry } from '@shared/model/shift'
import { NOOP } from '@shared/model/window'
import { describeStepDecision } from '@shared/wording/steps'
import { counted } from '@shared/wording/figures'
import { call } from '../../api/client'
import { useOwnName } from '../../api/own-name'
import { keepingUnchanged } from '../queue/queue'
import { useShift } from './shift'
import { WINDOW } from './window-name'

const DEFAULT_CONTROLLER = 'Controller'

export function describeSteps(steps: Entry<'decision' | 'report' | 'step'>[]): string {
  const [step] = steps
  if (steps.length > 1) return counted(steps.length, step.kind)
  if (step.kind === 'step') return describeStepDecision(step)
  return step.kind === 'report'
    ? describeReport(step.report)
    : `${describeDecision(step)} for ${flightName(step.flight)}`
}

/** What the controller does. A choice shows at once as pending, and counts as decided only once it is on disk. */
export const useDecisions = defineStore('desk-decisions', () => {
  const shift = useShift()
  const controller = useOwnName('desk.controller', DEFAULT_CONTROLLER)
  /** The action of each choice that the service has not answered yet. */
  const pending = shallowReactive(new Map<FlightId, string>())
  /** Saved, but perhaps not in the view yet. */
  const acknowledged = shallowRef<Entry<'decision'>[]>([])
  const refusals = shallowRef<string[]>([])
  /** Choices that go ahead only if the controller says so again. */
  const questions = shallowRef<Refusal[]>([])
  const receipt = shallowRef<{ text: string; undoable: boolean } | null>(null)

  const signature = computed(() => ({
    shift: shift.id,
    by: controller.value.trim() || DEFAULT_CONTROLLER,
    window: WINDOW
  }))
  /** The stations that the controller has taken. With none, every card is theirs. */
  const stations = computed(() => shift.view.posts.find(({ name }) => name === signature.value.by)?.stations ?? [])
  const unseen = (): Entry<'decision'>[] => acknowledged.value.filter(({ seq }) => seq > shift.view.version)
  const latest = computed(() => new Map([...shift.view.decisions, ...unseen()].map((entry) => [entry.flight, entry])))
  const isPinned = (flight: FlightId): boolean => {
    const decision = latest.value.get(flight)
    return decision !== undefined && pins(decision)
  }
  /** Orders that can no longer work or no longer pay, the soonest out first. */
  const toWithdraw = computed(() =>
    (shift.advice?.toWithdraw ?? [])
      .flatMap((doubt) => {
        const [decision, known] = [latest.value.get(doubt.flight), shift.flights.get(doubt.flight)]
        return !doubt.missed && decision?.seq === doubt.order && known?.actualOut === null
          ? { ...doubt, decision, out: known.estimatedOut }
          : []
      })
      .sort((a, b) => a.out - b.out)
  )

  const standing = (list: Recommendation[] = []): Recommendation[] =>
    list.filter(({ flight, decideBy }) => !isPinned(flight) && decideBy >= shift.clock)
  const recommendations = computed<Recommendation[]>((before = []) =>
    keepingUnchanged(before, standing(shift.advice?.recommendations))
  )
  const belowThreshold = computed(() => standing(shift.advice?.belowThreshold))
  const advised = computed(
    () => new Map([...recommendations.value, ...belowThreshold.value].map((each) => [each.flight, each]))
  )

  /** What is settled: not a flight that has a card again, to order something or to withdraw it. */
  const decided = computed(() => {
    const doubted = new Set(toWithdraw.value.map(({ flight }) => flight))
    const lastWorth = new Map(shift.advice?.toWithdraw?.map(({ order, saving }) => [order, saving ?? 0]))
    const priced = (decision: Entry<'decision'>): Entry<'decision'> => {
      const saving = lastWorth.get(decision.seq)
      return saving === undefined ? decision : { ...decision, saving }
    }
    const settled = [...latest.value].filter(([flight]) => !doubted.has(flight) && !advised.value.has(flight))
    return new Map(settled.map(([flight, decision]) => [flight, priced(decision)]))
  })

  const expired = computed(
    () => [...shift.view.decisions, ...shift.view.steps].filter(({ verdict }) => verdict === 'expired').length
  )
  watch([() => shift.id, expired], ([id, count], [idBefore, countBefore]) => {
    if (id !== idBefore) {
      acknowledged.value = []
      refusals.value = []
      questions.value = []
      receipt.value = null
    } else if (count > countBefore)
      receipt.value = { text: `${counted(count - countBefore, 'recommendation')} expired`, undoable: false }
  })

  /** Gives the cause of each refusal. */
  async function decide(wanted: Choice[]): Promise<string[]> {
    const choices = wanted.filter(({ flight }) => !pending.has(flight))
    if (choices.length === 0) return []
    const { id } = shift
    for (const choice of choices)
      pending.set(choice.flight, choice.kind === 'reject' || choice.kind === 'withdraw' ? NOOP : choice.action)
    try {
      const answer = await call('shifts.decide', { ...signature.value, choices })
      if (id !== shift.id) return []
      acknowledged.value = [...unseen(), ...answer.decided]
      if (answer.decided.length > 0) receipt.value = { text: `Saved: ${describeSteps(answer.decided)}`, undoable: true }
      questions.value = [...questions.value, ...answer.refused.filter(({ confirm }) => confirm)]
      return answer.refused.flatMap(({ cause, confirm }) => (confirm ? [] : cause))
    } finally {
      for (const { flight } of choices) pending.delete(flight)
    }
  }

  async function accept(list: Recommendation[]): Promise<void> {
    refusals.value = await decide(list.map(({ flight, action }) => ({ kind: 'accept', flight, action })))
  }

  async function reject(flight: FlightId, reason = ''): Promise<void> {
    refusals.value = await decide([{ kind: 'reject', flight, reason }])
  }

  async function review(kind: 'withdraw' | 'keep', orders: Entry<'decision'>[]): Promise<void> {
    refusals.value = await decide(orders.map(({ flight, action, seq }) => ({ kind, flight, action, replaces: seq })))
  }

  async function goAhead(): Promise<void> {
    const choices = questions.value.flatMap(({ confirm }) => confirm ?? [])
    questions.value = []
    refusals.value = await decide(choices)
  }

  async function report(change: Report): Promise<void> {
    await call('shifts.report', { ...signature.value, report: change })
    receipt.value = { text: `Saved: ${describeReport(change)}`, undoable: true }
  }

  /** Without an entry, the controller's last step. */
  async function undo(entry?: number): Promise<void> {
    const steps = await call('shifts.undo', { ...signature.value, entry })
    receipt.value = { text: `Undone: ${describeSteps(steps)}`, undoable: false }
  }

  return {
    controller,
    signature,
    stations,
    pending,
    refusals,
    questions,
    toWithdraw,
    review,
    goAhead,
    receipt,
    decided,
    recommendations,
    belowThreshold,
    advised,
    decide,
    accept,
    reject,
    report,
    undo
  }
})
