<script setup lang="ts">
import { computed } from 'vue'
import { isSameFerry } from '@shared/model/recovery'
import type { Minutes } from '@shared/model/time'
import { useShift } from '../state/shift'

const WORTH_TELLING: Minutes = 15

const shift = useShift()

/** The ferries that will not go as their stations were told. */
const upset = computed(() => {
  const { reports, ferries = [], clock } = shift.picture
  return reports.flatMap(({ report: ordered }) => {
    if (ordered.kind !== 'ferry') return []
    const now = ferries.find((flown) => isSameFerry(flown, ordered))
    const changed = now ? now.out >= Math.max(ordered.out + WORTH_TELLING, clock) : ordered.out + ordered.block >= clock
    return changed ? { ...ordered, now } : []
  })
})
</script>

<template>
  <div v-if="upset.length > 0" class="note bad" role="alert">
    <p v-for="({ tail, origin, destination, out, now }, index) in upset" :key="index">
      <strong>{{ tail }} cannot fly empty to {{ destination }} at {{ shift.timeOf(out) }}.</strong>
      <template v-if="now"> It is now expected out at {{ shift.timeOf(now.out) }}: tell {{ origin }}.</template>
      <template v-else> It will not be at {{ origin }}. Undo that step under Done, or tell {{ origin }}.</template>
    </p>
  </div>
</template>
