<script setup lang="ts">
import type { ECElementEvent, EChartsOption } from 'echarts'
import type { EChartsType } from 'echarts/core'
import { onBeforeUnmount, onMounted, ref, useTemplateRef, watch } from 'vue'
import { theme } from '../shell/theme'
import { createChart } from './echarts'

const { option, height = 240 } = defineProps<{
  title: string
  option: EChartsOption
  /** The chart's figures as text. The first column names each row. */
  table: { columns: string[]; rows: (string | number)[][] }
  height?: number
}>()
const emit = defineEmits<{ pick: [event: ECElementEvent] }>()

const canvas = useTemplateRef('canvas')
const asTable = ref(false)
let chart: EChartsType | undefined

function draw(): void {
  // A tooltip drawn on the canvas cannot turn a name into markup.
  const tooltip = { confine: true, ...[option.tooltip].flat()[0], renderMode: 'richText' }
  chart?.setOption({ animation: false, ...option, tooltip }, { notMerge: true })
}

function rebuild(): void {
  chart?.dispose()
  chart = canvas.value?.clientWidth ? createChart(canvas.value) : undefined
  chart?.on('click', (event) => emit('pick', event as ECElementEvent))
  draw()
}

const observer = new ResizeObserver(() => (chart ? chart.resize() : rebuild()))

watch(() => option, draw)
watch(theme, rebuild, { flush: 'post' })
onMounted(() => canvas.value && observer.observe(canvas.value))
onBeforeUnmount(() => {
  observer.disconnect()
  chart?.dispose()
})
</script>

<template>
  <figure>
    <figcaption class="row">
      <strong class="grow">{{ title }}</strong>
      <button type="button" class="quiet small" @click="asTable = !asTable">
        {{ asTable ? 'Show chart' : 'Show table' }}
      </button>
    </figcaption>
    <div v-show="!asTable" ref="canvas" role="img" :aria-label="title" :style="{ height: `${height}px` }" />
    <div v-if="asTable" class="scroll" tabindex="0" role="group" :aria-label="title" :style="{ height: `${height}px` }">
      <table>
        <thead>
          <tr>
            <th v-for="(column, index) in table.columns" :key="index" :class="{ number: index > 0 }">{{ column }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, line) in table.rows" :key="line">
            <td v-for="(cell, index) in row" :key="index" :class="{ number: index > 0 }">{{ cell }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </figure>
</template>
