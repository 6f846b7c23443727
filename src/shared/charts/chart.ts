import type { EChartsOption } from 'echarts'

/** The colours of the surface that a chart is drawn on: a theme of the screen, or paper. */
export interface Palette {
  /** Six colours that can be told apart. */
  series: readonly string[]
  /** For marks that belong to no series, such as error bars. */
  ink: string
}

export interface TextTable {
  columns: string[]
  rows: (string | number)[][]
}

/** Defined once, for the screen's `ChartFigure` and the PDF's `chartBlock` alike. */
export interface Chart {
  title: string
  /** How to read it. */
  note?: string
  option: EChartsOption
  table: TextTable
}
