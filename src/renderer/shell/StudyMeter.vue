<script setup lang="ts">
import { computed } from 'vue'
import { sum } from '@shared/statistics'
import { studyTasks } from './tasks'

const runs = (count: 'done' | 'total'): number => sum(studyTasks.value.map(({ progress }) => progress[count] ?? 0))
const title = computed(() =>
  studyTasks.value
    .map(({ label, progress }) => (progress.message ? `${label} · ${progress.message}` : label))
    .join('\n')
)
</script>

<template>
  <span v-if="studyTasks.length > 0" class="meter" :title aria-hidden="true">
    <progress :value="runs('done')" :max="runs('total') || 1" />
  </span>
</template>

<style scoped>
.meter {
  position: absolute;
  inset: 0;
  display: flex;
  align-items: end;
  padding: 0 var(--space-3) 5px;
}

progress {
  height: 3px;
  appearance: none;
}

progress::-webkit-progress-bar {
  background: var(--border-strong);
}

progress::-webkit-progress-value {
  background: var(--good);
}
</style>
