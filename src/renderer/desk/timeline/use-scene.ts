import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import type { FlightId } from '@shared/model/flight'
import type { RecoveryStep } from '@shared/model/recovery'
import { useRecovery } from '../recovery/state'
import { useDecisions } from '../state/decisions'
import { useFocus } from '../state/focus'
import { useRules } from '../state/rules'
import { useShift } from '../state/shift'
import { actionCodes } from '../wording'
import { outagesOf } from './outages'
import { deadlinesOf, flightFilter, inRank, rankRows, rowsOf, type Row } from './rows'
import type { ActionMark, Scene } from './scene'

const NONE: Scene['connections'] = []
const STEP_CODES: Record<RecoveryStep['kind'], string> = { swap: '⇄', cancel: 'CNL', retime: 'RT', ferry: 'FRY' }

function useMarks(): ComputedRef<Scene['marks']> {
  const shift = useShift()
  const decisions = useDecisions()
  const rules = useRules()
  const recovery = useRecovery()
  const codes = computed(() => actionCodes(shift.board.actions))
  return computed(() => {
    const marks: Scene['marks'] = new Map()
    const mark = (flight: FlightId, action: string, state: ActionMark['state']): void => {
      const code = codes.value.get(action)
      if (code === undefined) marks.delete(flight)
      else marks.set(flight, { code, state })
    }
    if (rules.advice) for (const { flight, action } of decisions.recommendations) mark(flight, action, 'recommended')
    for (const { flight, action } of decisions.decided.values())
      mark(flight, action, shift.flights.get(flight)?.lapse ? 'lapsed' : 'decided')
    for (const [flight, action] of decisions.pending) mark(flight, action, 'decided')
    for (const { kind, flights } of rules.advice ? recovery.cards : [])
      marks.set(flights[0], { code: STEP_CODES[kind], state: 'recommended' })
    return marks
  })
}

export function useScene(): ComputedRef<Scene> {
  const shift = useShift()
  const focus = useFocus()
  const decisions = useDecisions()
  const recovery = useRecovery()
  const rules = useRules()
  const marks = useMarks()

  const allRows = computed(() => rowsOf(shift.picture.flights))
  const selectedRow = computed(() =>
    allRows.value.find(({ flights }) => flights.some(({ id }) => id === focus.selected))
  )
  const outages = computed(() => outagesOf(shift.picture.reports))
  const atRisk = computed(() => new Set(shift.advice?.limitsAtRisk.map(({ flight }) => flight)))
  const connections = computed(() => focus.explanation?.connections ?? NONE)
  const connected = computed(() => {
    const rotation = selectedRow.value?.flights.map(({ id }) => id) ?? []
    return new Set([...rotation, ...connections.value.flatMap(({ from, to }) => [from, to])])
  })

  const matches = computed(() => {
    const { station, fleet, search, showing } = focus
    // Read only when asked, so that the rows depend on no more than the filter in use.
    const marked = {
      actions: { has: (id: FlightId) => marks.value.has(id) },
      limits: { has: (id: FlightId) => atRisk.value.has(id) },
      connections: { has: (id: FlightId) => connected.value.has(id) }
    }
    return flightFilter({ station, fleet, search, showing, marked })
  })

  // Rows are put in order for each planning step, and not for each decision.
  const uncovered = computed(() => shift.picture.flights.filter(({ noAircraft }) => noAircraft).length)
  const rank = shallowRef(new Map<string, number>())
  // Steps are found after the plan, so each new one orders the rows again.
  const stepsSeen = computed<Set<string>>((before = new Set()) => {
    const ids = recovery.cards.map(({ id }) => id)
    return ids.every((id) => before.has(id)) ? before : new Set(ids)
  })
  watch(
    [() => shift.advice?.clock, () => focus.order, () => focus.station, uncovered, stepsSeen],
    () => {
      const actions = decisions.recommendations.map(({ flight, decideBy }) => ({ flights: [flight], decideBy }))
      const isHere = (flight: FlightId): boolean =>
        !focus.station || shift.flights.get(flight)?.origin === focus.station
      const cards = rules.advice ? [...recovery.cards, ...actions] : []
      const deadlines = deadlinesOf(cards.filter(({ flights }) => flights.some(isHere)))
      rank.value = rankRows(allRows.value, focus.order, (flight) => deadlines.get(flight))
    },
    { immediate: true }
  )

  const matching = computed(() =>
    inRank(
      allRows.value.filter(({ flights }) => flights.some(matches.value)),
      rank.value
    )
  )
  const rows = computed(() => {
    const tails = recovery.selected?.aircraft
    const isInStep = ({ kind, label }: Row): boolean => kind === 'aircraft' && tails?.includes(label) === true
    if (tails) return [...allRows.value.filter(isInStep), ...matching.value.filter((row) => !isInStep(row))]
    const row = selectedRow.value
    if (!row || (focus.showing !== 'connections' && matching.value.includes(row))) return matching.value
    return [row, ...matching.value.filter((other) => other !== row)]
  })
  const places = computed(() => {
    const found: Scene['places'] = new Map()
    rows.value.forEach(({ flights }, row) => flights.forEach((flight) => found.set(flight.id, { row, flight })))
    return found
  })

  return computed(() => {
    const { lead, horizon } = shift.settings.planning
    return {
      carrier: shift.board.carrier,
      rows: rows.value,
      places: places.value,
      matches: matches.value,
      clock: shift.clock,
      leadEnd: shift.clock + lead,
      horizonEnd: shift.clock + lead + horizon,
      station: focus.home,
      zone: focus.zone,
      marks: marks.value,
      limits: shift.board.limits,
      outages: outages.value,
      ferries: shift.picture.ferries,
      forecast: shift.advice?.forecast,
      atRisk: atRisk.value,
      priorities: shift.picture.priorities,
      selected: focus.selected ?? recovery.selected?.flights[0] ?? null,
      connections: connections.value
    }
  })
}
