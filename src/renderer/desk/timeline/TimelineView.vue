<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import type { FlightId } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import { counted } from '@shared/wording/figures'
import DragGhost from '../recovery/DragGhost.vue'
import { canMove } from '../recovery/steps'
import { hint, onShortcuts } from '../shortcuts'
import { useFocus } from '../state/focus'
import { useRules } from '../state/rules'
import { useShift } from '../state/shift'
import FlightTip from './FlightTip.vue'
import TimelineKey from './TimelineKey.vue'
import TimelinePlot from './TimelinePlot.vue'
import { useScene } from './use-scene'
import { ZOOM_STEP } from './use-viewport'

const PAN_STEP = 160

const shift = useShift()
const focus = useFocus()
const rules = useRules()
const plot = useTemplateRef('plot')
const scene = useScene()

const aircraft = computed(
  () => new Set(scene.value.rows.flatMap(({ kind, label }) => (kind === 'aircraft' ? label : []))).size
)

const pan = (pixels: number): void => plot.value?.pan(pixels, 0)
const zoom = (factor: number): void => plot.value?.zoom(factor)
const toNow = (): void => plot.value?.toNow()

const movable = (flight: KnownFlight): boolean => rules.recovery && canMove(flight, scene.value.leadEnd)

function offerSwap(flight: FlightId, tail: string): void {
  focus.selected = flight
  focus.dialog = { name: 'swap', tail }
}

onShortcuts({
  zoomIn: () => zoom(ZOOM_STEP),
  zoomOut: () => zoom(1 / ZOOM_STEP),
  earlier: () => pan(-PAN_STEP),
  onward: () => pan(PAN_STEP),
  toNow
})
</script>

<template>
  <div class="timeline">
    <TimelinePlot
      ref="plot"
      v-model:scale="focus.scale"
      class="grow"
      :scene
      :flights="shift.picture.flights"
      :movable
      @move="offerSwap"
      @select="focus.selected = $event"
    >
      <div v-if="scene.rows.length === 0" class="empty">
        <p>{{ focus.showing === 'connections' ? 'Select a flight to see its connections.' : 'No flight matches.' }}</p>
        <button @click="focus.clearFilters()">Show all flights</button>
      </div>
      <template #ghost="ghost"><DragGhost v-bind="ghost" /></template>
      <template #tip="tip"><FlightTip v-bind="tip" /></template>
    </TimelinePlot>
    <div class="foot row">
      <TimelineKey class="grow" />
      <span v-if="aircraft > 0" class="muted">{{ counted(aircraft, 'aircraft', 'aircraft') }}</span>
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

.empty {
  position: absolute;
  inset: 0;
}

.foot {
  gap: 2px;
  padding: 1px var(--space-2) 1px var(--space-3);
  border-top: 1px solid var(--border);
  font-size: 11px;
  white-space: nowrap;
}
</style>
