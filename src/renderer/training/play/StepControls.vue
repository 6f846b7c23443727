<script setup lang="ts">
import { computed, onBeforeUnmount, ref, watch } from 'vue'
import { z } from 'zod'
import type { Instant } from '@shared/model/time'
import { call } from '../../api/client'
import { usePreference } from '../../api/preference'
import { hint, onShortcuts } from '../../desk/shortcuts'
import { useOpenShift, useShift } from '../../desk/state/shift'
import { showError } from '../../shell/toasts'

/** Times as fast as the wall clock. */
const SPEEDS = [1, 5, 15, 30, 60, 180, 900]
const TICK_MILLIS = 200

const { end } = defineProps<{ end: Instant }>()

const source = useOpenShift()
const shift = useShift()
const playing = ref(false)
const moving = ref(false)
const speed = usePreference('training.speed', z.literal(SPEEDS), 30)
/** The part of this step's time that has been played. */
const played = ref(0)

const over = computed(() => shift.clock >= end)
const stepSeconds = computed(() => (60 * shift.settings.planning.step) / speed.value)

async function move(how: 'step' | 'nextDecision'): Promise<void> {
  if (moving.value || over.value) return
  const { id, clock } = shift
  moving.value = true
  try {
    await (how === 'step'
      ? call('shifts.advance', { shift: id, to: clock + 1 })
      : call('shifts.nextDecision', { shift: id }))
    await source.refresh()
  } catch (error) {
    playing.value = false
    // Leaving the exercise ends a move that is under way.
    if (source.wanted === id) showError(error)
  } finally {
    moving.value = false
  }
}

// Time spent waiting for the plan, or in a dialog, is not the trainee's.
function tick(): void {
  if (!playing.value || moving.value || shift.planning.state === 'working' || document.querySelector('dialog[open]'))
    return
  played.value = Math.min(played.value + TICK_MILLIS / 1000 / stepSeconds.value, 1)
  if (played.value === 1) void move('step')
}

const timer = setInterval(tick, TICK_MILLIS)
onBeforeUnmount(() => clearInterval(timer))
watch(
  () => shift.clock,
  () => (played.value = 0)
)
onShortcuts({
  play: () => (playing.value = !playing.value),
  step: () => move('step'),
  jump: () => move('nextDecision')
})
</script>

<template>
  <span v-if="over" class="badge">Time is up</span>
  <div v-else class="controls row" role="group" aria-label="Clock">
    <button class="play" :title="hint('play')" @click="playing = !playing">{{ playing ? 'Pause' : 'Play' }}</button>
    <select v-model="speed" aria-label="Speed" title="Times as fast as the wall clock">
      <option v-for="each in SPEEDS" :key="each" :value="each">{{ each }}×</option>
    </select>
    <progress
      :value="played"
      aria-label="Time to the next step"
      :title="`${Math.ceil((1 - played) * stepSeconds)} s to the next step`"
    />
    <button :title="hint('step')" :aria-disabled="moving" @click="move('step')">
      Step {{ shift.settings.planning.step }} min
    </button>
    <button
      title="On to the next step with news or something to decide (G)"
      :aria-disabled="moving"
      @click="move('nextDecision')"
    >
      Next decision
    </button>
  </div>
</template>

<style scoped>
.controls {
  position: relative;
  gap: var(--space-1);
}

.play {
  width: 56px;
}

select {
  padding-inline: var(--space-1);
}

progress {
  position: absolute;
  bottom: -7px;
  height: 6px;
}

[aria-disabled='true'] {
  cursor: progress;
}
</style>
