<script setup lang="ts">
import { computed } from 'vue'
import { isSameFerry } from '@shared/model/recovery'
import { useShift } from '../state/shift'

const shift = useShift()

const stranded = computed(() => {
  const { reports, ferries = [], clock } = shift.picture
  const ordered = reports.flatMap(({ report }) =>
    report.kind === 'ferry' && report.out + report.block >= clock ? report : []
  )
  return ordered.filter((ferry) => !ferries.some((flown) => isSameFerry(flown, ferry)))
})
</script>

<template>
  <div v-if="stranded.length > 0" class="note bad" role="alert">
    <p v-for="({ tail, origin, destination, out }, index) in stranded" :key="index">
      <strong>{{ tail }} cannot fly empty to {{ destination }} at {{ shift.timeOf(out) }},</strong> as it will not be at
      {{ origin }}. Undo that step under Done, or tell {{ origin }}.
    </p>
  </div>
</template>
