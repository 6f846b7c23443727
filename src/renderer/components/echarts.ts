import { BarChart, BoxplotChart, CustomChart, HeatmapChart, LineChart, ScatterChart } from 'echarts/charts'
import {
  DatasetComponent,
  GridComponent,
  LegendComponent,
  MarkAreaComponent,
  MarkLineComponent,
  TooltipComponent,
  VisualMapComponent
} from 'echarts/components'
import { init, use, type EChartsType } from 'echarts/core'
import { CanvasRenderer } from 'echarts/renderers'
import type { Palette } from '@shared/charts/chart'
import { token } from '../shell/theme'

use([BarChart, BoxplotChart, CustomChart, HeatmapChart, LineChart, ScatterChart, CanvasRenderer])
use([
  DatasetComponent,
  GridComponent,
  LegendComponent,
  MarkAreaComponent,
  MarkLineComponent,
  TooltipComponent,
  VisualMapComponent
])

/** The present theme's colours. A computed value that uses them follows the theme. */
export function screenPalette(): Palette {
  return { series: [1, 2, 3, 4, 5, 6].map((series) => token(`series-${series}`)), ink: token('text') }
}

function chartTheme(): object {
  const muted = { color: token('text-muted') }
  const axis = {
    axisLine: { lineStyle: { color: token('border-strong') } },
    axisTick: { lineStyle: { color: token('border-strong') } },
    splitLine: { lineStyle: { color: token('border') } },
    axisLabel: muted,
    nameTextStyle: muted
  }
  return {
    color: screenPalette().series,
    textStyle: { fontFamily: token('font'), color: token('text') },
    legend: { top: 0, bottom: 'auto', textStyle: muted },
    visualMap: { textStyle: muted },
    grid: { top: 36, right: 16, bottom: 8, left: 8, outerBoundsMode: 'same', outerBoundsContain: 'all' },
    tooltip: {
      backgroundColor: token('surface'),
      borderColor: token('border-strong'),
      textStyle: { color: token('text'), fontSize: 12 }
    },
    categoryAxis: axis,
    valueAxis: axis,
    timeAxis: axis,
    logAxis: axis
  }
}

/** A chart in the present theme. */
export function createChart(element: HTMLElement): EChartsType {
  return init(element, chartTheme())
}
