import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { AdviceView, OpenedShift, ShiftView } from '@shared/api/shifts'
import { whySealed } from '@shared/model/model-version'
import { clockSeenFrom, type Instant } from '@shared/model/time'
import { money } from '@shared/wording/figures'
import { call, on } from '../../api/client'
import { dismissErrorsOf, showNotice } from '../../shell/toasts'
import { latestOnly } from './latest-only'
import { WINDOW } from './window-name'

/** A day's flights are replaced whole and never edited, so they are kept out of deep reactivity. */
export const useOpenShift = defineStore('desk-open-shift', () => {
  const opened = shallowRef<OpenedShift | null>(null)
  const view = shallowRef<ShiftView | null>(null)
  const plan = shallowRef<AdviceView | null>(null)
  /** The shift that is open, or on its way. */
  const wanted = ref<number | null>(null)
  let fetching = Promise.resolve()

  const refresh = latestOnly(async () => {
    const shift = opened.value?.summary.id
    if (shift === undefined || shift !== wanted.value) return
    try {
      const next = await call('shifts.view', { shift })
      if (shift !== wanted.value) return
      // A live shift has taken up other days.
      if (next.edition > (opened.value?.edition ?? 0)) {
        const described = await call('shifts.open', { shift, window: WINDOW })
        if (shift !== wanted.value) return
        opened.value = described
      }
      view.value = next
      // Plans also come as events, which may overtake this answer.
      if (next.version > (plan.value?.version ?? -1)) plan.value = next
    } catch (error) {
      if (shift === wanted.value) throw error
    }
  })

  on('shifts.changed', ({ shift }) => shift === wanted.value && (fetching = refresh()))
  on('shifts.advised', ({ shift, ...next }) => {
    if (shift === wanted.value && next.version >= (plan.value?.version ?? -1)) plan.value = next
  })

  on('shifts.closed', ({ shift }) => {
    if (shift !== wanted.value) return
    forget(null)
    showNotice('The shift was stopped or deleted in another window')
  })

  function forget(next: number | null): void {
    dismissErrorsOf('desk')
    wanted.value = next
    opened.value = view.value = plan.value = null
  }

  async function open(shift: number): Promise<void> {
    forget(shift)
    try {
      const described = await call('shifts.open', { shift, window: WINDOW })
      if (shift !== wanted.value) return
      opened.value = described
      await refresh()
    } catch (error) {
      if (shift !== wanted.value) return
      forget(null)
      throw error
    }
  }

  /** Settles once the view has reached the clock. The event of its move has mostly asked for that view already. */
  async function caughtUp(clock: Instant): Promise<void> {
    await Promise.allSettled([fetching])
    if (view.value && view.value.picture.clock < clock) await refresh()
  }

  async function close(): Promise<void> {
    forget(null)
    await call('shifts.close', { window: WINDOW })
  }

  return { opened, view, plan, wanted, open, close, refresh, caughtUp }
})

/** Keeps the last value, so that what is being taken off the screen never meets a shift that has gone. */
function lastOf<Value>(read: () => Value | null): { readonly value: Value } {
  return computed<Value>((before) => {
    const value = read() ?? before
    if (value === undefined) throw new Error('No shift is open')
    return value
  })
}

/** The open shift, as the desk's parts read it. Use it only under `ShiftDesk`. */
export const useShift = defineStore('desk-shift', () => {
  const source = useOpenShift()
  const opened = lastOf(() => source.opened)
  const view = lastOf(() => source.view)
  const plan = lastOf(() => source.plan)

  const id = computed(() => opened.value.summary.id)
  const unsettled = computed(() => opened.value.unsettled)
  const board = computed(() => opened.value.board)
  const settings = computed(() => opened.value.settings)
  const picture = computed(() => view.value.picture)
  const advice = computed(() => plan.value.advice)
  const actions = computed(() => new Map(board.value.actions.map((action) => [action.name, action])))

  return {
    id,
    unsettled,
    board,
    settings,
    picture,
    advice,
    actions,
    summary: computed(() => opened.value.summary),
    exercise: computed(() => opened.value.exercise),
    /** Why it can only be read. */
    sealed: computed(() => whySealed(opened.value.exercise ? 'attempt' : 'shift', opened.value.summary.model)),
    scheduleEnd: computed(() => opened.value.scheduleEnd),
    demo: computed(() => opened.value.demo),
    live: computed(() => opened.value.summary.source === 'live'),
    view: computed(() => view.value),
    planning: computed(() => plan.value.planning),
    recovery: computed(() => plan.value.recovery),
    /** Planning has failed, so the plan that shows is old. */
    stalled: computed(() => plan.value.planning.state === 'failed'),
    /** Changes with every entry in the log, plans included. */
    version: computed(() => Math.max(view.value.version, plan.value.version)),
    clock: computed(() => picture.value.clock),
    flights: computed(() => new Map(picture.value.flights.map((flight) => [flight.id, flight]))),
    /** The busiest first. */
    stations: computed(() => {
      const { stations } = board.value
      return Object.keys(stations).sort((a, b) => stations[b].departures - stations[a].departures)
    }),
    timeOf: (instant: Instant): string => clockSeenFrom(picture.value.clock, instant),
    zoneOf: (station: string): string => board.value.airports[station]?.zone ?? 'UTC',
    money: (amount: number): string => money(amount, settings.value.currency)
  }
})
