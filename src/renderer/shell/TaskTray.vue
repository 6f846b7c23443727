<script setup lang="ts">
import { call } from '../api/client'
import { briefTasks } from './tasks'
</script>

<template>
  <div v-for="{ id, label, progress } in briefTasks" :key="id" class="task popup">
    <div class="row">
      <span class="grow truncate">{{ label }}</span>
      <button class="quiet small" :aria-label="`Cancel: ${label}`" @click="call('tasks.cancel', { id })">Cancel</button>
    </div>
    <progress v-if="progress.total" :aria-label="label" :value="progress.done" :max="progress.total" />
    <progress v-else :aria-label="label" />
    <small v-if="progress.message" class="muted truncate">{{ progress.message }}</small>
  </div>
</template>

<style scoped>
.task {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  /* Work that is over in a moment is never shown. */
  animation: appear 0s 0.5s backwards;
}

@keyframes appear {
  from {
    visibility: hidden;
  }
}
</style>
