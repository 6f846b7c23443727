import type { CustomSeriesOption, EChartsOption, LineSeriesOption, SeriesOption, YAXisComponentOption } from 'echarts'
import type { Palette } from './chart'
import { FORMATS, type Format } from './figures'

const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle', 'emptyRect']
const BAR_SPACING = { barGap: '12%', barCategoryGap: '35%', barMaxWidth: 44 }
const CAP = 3
/** What fits across the narrowest chart: names in a legend, and characters under the bars. */
const LEGEND_LINE = 5
const AXIS_CHARACTERS = 60

export interface Measure {
  name: string
  format: Format
  logarithmic?: boolean
  min?: number
}

interface Point {
  y: number | null
  /** How far its error bar reaches, each way. */
  error?: number | null
}

/** `style` picks a colour of the palette, and with it a symbol, so that colour is never the only sign. */
export interface Series<Item> {
  name: string
  style: number
  points: Item[]
}

function tick(value: number, format: Format): string {
  if (format === 'share') return `${Math.round(100 * value)}%`
  return value.toLocaleString('en-US', { notation: 'compact', maximumSignificantDigits: 3 }).replace('-', '−')
}

export function valueAxis({
  name,
  format,
  logarithmic,
  min
}: Measure): YAXisComponentOption & { type: 'value' | 'log' } {
  const labels = {
    name,
    min,
    nameLocation: 'middle',
    axisLabel: { formatter: (value: number) => tick(value, format) }
  } as const
  return logarithmic ? { type: 'log', ...labels } : { type: 'value', ...labels }
}

function frame(measure: Measure, names: string[]): EChartsOption {
  const valueFormatter = (value: unknown): string =>
    typeof value === 'number' ? FORMATS[measure.format].write(value) : '–'
  return {
    legend: { show: names.length > 1, data: names },
    grid: { top: names.length > LEGEND_LINE ? 56 : names.length > 1 ? 36 : 16 },
    tooltip: { trigger: 'axis', valueFormatter },
    yAxis: valueAxis(measure)
  }
}

/** It has its series' name, so that the legend hides the two together. */
function errorBars(
  name: string,
  points: (Point & { x: number })[],
  stroke: string,
  besideBars: boolean
): CustomSeriesOption {
  return {
    type: 'custom',
    name,
    z: 5,
    silent: true,
    clip: true,
    tooltip: { show: false },
    encode: { x: 0, y: [1, 2] },
    data: points.flatMap(({ x, y, error }) => (y !== null && error ? [[x, y - error, y + error]] : [])),
    renderItem({ seriesIndex }, api) {
      const shown = api.currentSeriesIndices()
      const slots = besideBars ? api.barLayout({ ...BAR_SPACING, count: shown.length / 2 }) : undefined
      const [[centre, low], [, high]] = [1, 2].map((end) => api.coord([api.value(0), api.value(end)]))
      const x = centre + (slots?.[shown.indexOf(seriesIndex) >> 1].offsetCenter ?? 0)
      const outline = [
        [x - CAP, low],
        [x + CAP, low],
        [x, low],
        [x, high],
        [x - CAP, high],
        [x + CAP, high]
      ]
      return { type: 'polyline', shape: { points: outline }, style: { stroke, fill: 'none', lineWidth: 1 } }
    }
  }
}

/** A few categories are all named, slanted if they must be. Of many, such as hours or dates, some are. */
function categoryLabels(categories: string[]): { interval?: 0; rotate?: number } {
  if (categories.length > 12) return {}
  const longest = Math.max(...categories.map(({ length }) => length))
  return { interval: 0, rotate: longest * categories.length > AXIS_CHARACTERS ? 30 : 0 }
}

export interface BarOptions {
  /** Writes each bar's value on it. */
  labelled?: boolean
  stacked?: boolean
  /** What the categories are. */
  axis?: string
}

export function barPlot(
  palette: Palette,
  categories: string[],
  series: Series<Point>[],
  measure: Measure,
  { labelled, stacked, axis }: BarOptions = {}
): EChartsOption {
  const bars = series.flatMap(({ name, style, points }): SeriesOption[] => [
    {
      type: 'bar',
      name,
      ...BAR_SPACING,
      stack: stacked ? 'all' : undefined,
      color: palette.series[style],
      data: points.map(({ y }) => y),
      label: {
        show: labelled,
        position: 'top',
        color: palette.ink,
        formatter: ({ value }) => FORMATS[measure.format].write(Number(value))
      }
    },
    errorBars(
      name,
      points.map((point, x) => ({ ...point, x })),
      palette.ink,
      true
    )
  ])
  return {
    ...frame(
      measure,
      series.map(({ name }) => name)
    ),
    xAxis: {
      type: 'category',
      data: categories,
      name: axis,
      nameLocation: 'middle',
      axisLabel: categoryLabels(categories)
    },
    series: bars
  }
}

/** One bar a row, the first on top, for names that are too long to stand under a bar. */
export function rankingPlot(
  palette: Palette,
  names: string[],
  { style, points }: Series<Point>,
  measure: Measure
): EChartsOption {
  const write = (value: unknown): string => FORMATS[measure.format].write(Number(value))
  return {
    ...frame(measure, []),
    grid: { top: 8, right: 48 },
    xAxis: {
      type: 'value',
      name: measure.name,
      nameLocation: 'middle',
      minInterval: measure.format === 'whole' ? 1 : 0,
      axisLabel: { formatter: (value: number) => tick(value, measure.format) }
    },
    yAxis: {
      type: 'category',
      data: names,
      inverse: true,
      axisLabel: { interval: 0, width: 170, overflow: 'truncate' }
    },
    series: {
      type: 'bar',
      name: measure.name,
      barMaxWidth: 24,
      color: palette.series[style],
      data: points.map(({ y }) => y),
      label: { show: true, position: 'right', color: palette.ink, formatter: ({ value }) => write(value) }
    }
  }
}

export interface Line extends Series<Point & { x: number }> {
  /** Whatever else ECharts is to know of it, such as a dash or a second axis. */
  extra?: LineSeriesOption
}

export interface Abscissa {
  name: string
  label: (x: number) => string
  /** A shorter label, for the axis itself. */
  tick?: (x: number) => string
  min?: number
  max?: number
  interval?: number
}

export function linePlot(
  palette: Palette,
  { label, tick: short = label, ...axis }: Abscissa,
  lines: Line[],
  measure: Measure
): EChartsOption {
  const series = lines.flatMap(({ name, style, points, extra }): SeriesOption[] => [
    {
      type: 'line',
      name,
      color: palette.series[style],
      symbol: SYMBOLS[style],
      symbolSize: 6,
      // A logarithmic axis has no place for zero.
      data: points.map(({ x, y }) => [x, measure.logarithmic && y === 0 ? null : y]),
      ...extra
    },
    errorBars(name, points, palette.series[style], false)
  ])
  return {
    ...frame(
      measure,
      lines.map(({ name }) => name)
    ),
    xAxis: {
      type: 'value',
      ...axis,
      nameLocation: 'middle',
      splitLine: { show: false },
      axisLine: { onZero: false },
      axisLabel: { formatter: (x: number) => short(x), hideOverlap: true },
      axisPointer: { label: { formatter: ({ value }) => label(Number(value)) } }
    },
    series
  }
}
