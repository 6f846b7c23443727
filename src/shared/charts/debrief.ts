import type { DebriefView } from '../api/training'
import type { Cost } from '../model/cost'
import { PERIOD, type Contender } from '../model/debrief'
import { CONTENDERS, contenderName } from '../model/debrief-wording'
import { utcClock } from '../model/time'
import { money } from '../model/wording'
import type { Chart, Palette, TextTable } from './chart'

const KINDS: [keyof Cost, string][] = [
  ['delay', 'Delay'],
  ['missed', 'Missed connections'],
  ['limits', 'Limits'],
  ['actions', 'Actions']
]

const LINES: Record<Exclude<Contender, 'noop'>, { colour: number; type: 'solid' | 'dashed' | 'dotted' | number[] }> = {
  trainee: { colour: 0, type: 'solid' },
  greedy: { colour: 1, type: 'dotted' },
  sms: { colour: 3, type: [8, 3, 2, 3] },
  advised: { colour: 2, type: 'dashed' },
  hindsight: { colour: 4, type: 'solid' }
}

const ACTING = CONTENDERS.filter((name) => name !== 'noop')
const amounts = { axisLabel: { formatter: (value: number) => money(value), hideOverlap: true } }
const tooltip = { trigger: 'axis', valueFormatter: (value: unknown) => money(Number(value)) } as const

function unit({ currency }: DebriefView): string {
  return currency ? `, ${currency}` : ''
}

/** The kinds that anybody paid. */
function kindsOf({ results }: DebriefView): typeof KINDS {
  return KINDS.filter(([kind]) => kind !== 'limits' || Object.values(results).some(({ cost }) => cost.limits > 0))
}

export function costTable(view: DebriefView): TextTable {
  const kinds = kindsOf(view)
  const { results } = view
  return {
    columns: ['Worked by', 'Own orders', ...kinds.map(([, title]) => title), `Total${unit(view)}`, 'Saves'],
    rows: CONTENDERS.map((name) => {
      const { cost, actions } = results[name]
      const saving = name === 'noop' ? '' : money(results.noop.cost.total - cost.total)
      return [
        contenderName(view, name),
        actions,
        ...kinds.map(([kind]) => money(cost[kind])),
        money(cost.total),
        saving
      ]
    })
  }
}

export function savingByKind(view: DebriefView, palette: Palette): Chart {
  const { results } = view
  const saving = (name: Contender, kind: keyof Cost): number =>
    Math.round(results.noop.cost[kind] - results[name].cost[kind])
  const kinds = kindsOf(view)
  return {
    title: `Saving against doing nothing, by kind${unit(view)}`,
    note: 'Bars to the right are costs avoided; bars to the left are costs added.',
    option: {
      color: [...palette.series],
      legend: {},
      tooltip,
      xAxis: { type: 'value', ...amounts },
      yAxis: { type: 'category', inverse: true, data: ACTING.map((name) => contenderName(view, name, 18)) },
      series: kinds.map(([kind, name]) => ({
        type: 'bar',
        stack: 'saving',
        barMaxWidth: 18,
        name,
        data: ACTING.map((each) => saving(each, kind))
      }))
    },
    table: {
      columns: ['Worked by', ...kinds.map(([, title]) => title)],
      rows: ACTING.map((name) => [contenderName(view, name), ...kinds.map(([kind]) => money(saving(name, kind)))])
    }
  }
}

/** The saving so far at the start, and at the end of each period until nothing changes any more. */
function runningSavings({ results, exercise }: DebriefView): number[][] {
  const base = results.noop.byPeriod
  const lastChange = base.findLastIndex((cost, at) =>
    ACTING.some((name) => Math.abs(cost - results[name].byPeriod[at]) >= 0.5)
  )
  const periods = Math.max(lastChange + 2, Math.ceil((exercise.end - exercise.start) / PERIOD))
  return ACTING.map((name) => {
    let sum = 0
    const { byPeriod } = results[name]
    return [
      0,
      ...Array.from({ length: periods }, (_, at) => Math.round((sum += (base.at(at) ?? 0) - (byPeriod.at(at) ?? 0))))
    ]
  })
}

export function savingOverTime(view: DebriefView, palette: Palette): Chart {
  const { start, end } = view.exercise
  const savings = runningSavings(view)
  const clocks = savings[0].map((_, at) => utcClock(start + at * PERIOD))
  const names = ACTING.map((name) => contenderName(view, name, 18))
  const markLine = {
    silent: true,
    symbol: 'none',
    lineStyle: { color: palette.ink, width: 1, opacity: 0.5 },
    label: { formatter: 'End', color: palette.ink, position: 'end' as const, distance: 1 },
    data: [{ xAxis: Math.ceil((end - start) / PERIOD) }]
  }
  return {
    title: `Saving against doing nothing, over time${unit(view)}`,
    note: 'A running total by scheduled departure. Decisions go on paying, or costing, after the exercise ends.',
    option: {
      legend: { itemWidth: 22 },
      grid: { top: 44 },
      tooltip,
      xAxis: { type: 'category', boundaryGap: false, data: clocks, axisLabel: { hideOverlap: true } },
      yAxis: { type: 'value', ...amounts },
      series: ACTING.map((name, index) => ({
        type: 'line',
        name: names[index],
        data: savings[index],
        symbol: 'none',
        color: palette.series[LINES[name].colour],
        lineStyle: { type: LINES[name].type, width: name === 'trainee' ? 3.5 : 1.75 },
        ...(name === 'trainee' ? { markLine } : {})
      }))
    },
    table: {
      columns: ['By', ...names],
      rows: clocks.map((clock, at) => [clock, ...savings.map((own) => money(own[at]))])
    }
  }
}
