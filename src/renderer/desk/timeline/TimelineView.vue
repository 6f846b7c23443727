<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch, watchPostEffect } from 'vue'
import type { KnownFlight } from '@shared/model/known'
import { counted } from '@shared/model/wording'
import { hint, onShortcuts } from '../shortcuts'
import { useFocus } from '../state/focus'
import FlightTip from './FlightTip.vue'
import { AXIS_HEIGHT, flightAt, flightBeside, nearestTo, ROW_HEIGHT, visibleRows } from './geometry'
import { paint } from './paint'
import { Pen } from './pen'
import TimelineKey from './TimelineKey.vue'
import { useScene } from './use-scene'
import { useViewport } from './use-viewport'

const ZOOM_STEP = 1.4
const PAN_STEP = 160
/** A press that moves less than this is a click. */
const DRAG_PIXELS = 4
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1]
}

const focus = useFocus()
const frame = useTemplateRef('frame')
const canvas = useTemplateRef('canvas')
const scene = useScene()
const { view, pan, zoom, toNow } = useViewport(frame, scene)
const hovered = shallowRef<{ flight: KnownFlight; x: number; y: number } | null>(null)
let press: { x: number; y: number; dragging: boolean } | null = null

const pen = computed(() => {
  const context = canvas.value?.getContext('2d', { alpha: false })
  return context && new Pen(context)
})
const width = computed(() => `${view.value.width}px`)
const height = computed(() => `${view.value.height}px`)
const aircraft = computed(
  () => new Set(scene.value.rows.flatMap(({ kind, label }) => (kind === 'aircraft' ? label : []))).size
)

watchPostEffect(() => pen.value && view.value.width > 0 && paint(pen.value, scene.value, view.value))
watch([view, () => scene.value.rows], () => (hovered.value = null))
watch(
  () => view.value.top,
  (top) => frame.value?.scrollTo({ top }),
  { flush: 'post' }
)

function onScroll(): void {
  const moved = (frame.value?.scrollTop ?? 0) - view.value.top
  if (Math.abs(moved) >= 1) pan(0, Math.round(moved))
}

function onPress({ button, offsetX, offsetY, pointerId }: PointerEvent): void {
  if (button !== 0) return
  press = { x: offsetX, y: offsetY, dragging: false }
  canvas.value?.setPointerCapture(pointerId)
}

function onMove({ offsetX: x, offsetY: y }: PointerEvent): void {
  if (!press) {
    const flight = flightAt(view.value, scene.value.rows, x, y)
    hovered.value = flight ? { flight, x, y } : null
  } else if (press.dragging || Math.hypot(press.x - x, press.y - y) >= DRAG_PIXELS) {
    pan(press.x - x, Math.round(press.y - y))
    press = { x, y, dragging: true }
  }
}

function onRelease({ offsetX, offsetY }: PointerEvent): void {
  if (press && !press.dragging) focus.selected = flightAt(view.value, scene.value.rows, offsetX, offsetY)?.id ?? null
  press = null
}

function onWheel(event: WheelEvent): void {
  const { deltaX, deltaY, ctrlKey, metaKey, shiftKey } = event
  if (ctrlKey || metaKey) zoom(ZOOM_STEP ** (-deltaY / 120), event.offsetX)
  else if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) pan(deltaX || deltaY, 0)
  else return
  event.preventDefault()
}

function onKey(event: KeyboardEvent): void {
  const arrow = ARROWS[event.key]
  const { rows, places, leadEnd } = scene.value
  if (!arrow || rows.length === 0) return
  event.preventDefault()
  const place = places.get(focus.selected ?? '')
  const next = place
    ? flightBeside(rows, place.row, place.flight, ...arrow)
    : nearestTo(rows[visibleRows(view.value, rows.length)[0]], leadEnd)
  if (next) focus.selected = next.id
}

onShortcuts({
  zoomIn: () => zoom(ZOOM_STEP),
  zoomOut: () => zoom(1 / ZOOM_STEP),
  earlier: () => pan(-PAN_STEP, 0),
  onward: () => pan(PAN_STEP, 0),
  toNow
})
</script>

<template>
  <div class="timeline">
    <div class="plot">
      <div
        ref="frame"
        class="frame"
        role="application"
        aria-label="Timeline of aircraft. The arrow keys select a flight."
        tabindex="0"
        @scroll="onScroll"
        @keydown="onKey"
      >
        <div class="rows" :style="{ height: `${AXIS_HEIGHT + scene.rows.length * ROW_HEIGHT}px` }">
          <canvas
            ref="canvas"
            :class="{ over: hovered }"
            :style="{ width, height }"
            @pointerdown="onPress"
            @pointermove="onMove"
            @pointerup="onRelease"
            @pointercancel="press = null"
            @pointerleave="hovered = null"
            @wheel="onWheel"
          />
        </div>
      </div>
      <div v-if="scene.rows.length === 0" class="empty">
        <p>{{ focus.showing === 'connections' ? 'Select a flight to see its connections.' : 'No flight matches.' }}</p>
        <button @click="focus.clearFilters()">Show all flights</button>
      </div>
      <FlightTip v-if="hovered" v-bind="hovered" :within="view" />
    </div>
    <div class="foot row">
      <TimelineKey class="grow" />
      <span class="muted">{{ counted(aircraft, 'aircraft', 'aircraft') }}</span>
      <button class="small quiet" aria-label="Zoom out" :title="hint('zoomOut')" @click="zoom(1 / ZOOM_STEP)">−</button>
      <button class="small quiet" aria-label="Zoom in" :title="hint('zoomIn')" @click="zoom(ZOOM_STEP)">+</button>
      <button class="small quiet" :title="hint('toNow')" @click="toNow">Now</button>
    </div>
  </div>
</template>

<style scoped>
.timeline {
  display: flex;
  flex-direction: column;
}

.plot {
  position: relative;
  flex: 1;
}

.frame,
.empty {
  position: absolute;
  inset: 0;
}

.frame {
  overflow: hidden scroll;
  overflow-anchor: none;
  outline-offset: -2px;
}

.rows {
  min-height: 100%;
}

canvas {
  position: sticky;
  top: 0;
  display: block;
  cursor: grab;
  touch-action: none;
}

canvas.over {
  cursor: pointer;
}

.foot {
  gap: 2px;
  padding: 1px var(--space-2) 1px var(--space-3);
  border-top: 1px solid var(--border);
  font-size: 11px;
  white-space: nowrap;
}
</style>
