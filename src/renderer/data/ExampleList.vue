<script setup lang="ts">
import { shallowRef } from 'vue'
import type { Example } from '@shared/api/days'
import type { FileHandle } from '@shared/api/files'
import { call } from '../api/client'

const emit = defineEmits<{ picked: [files: FileHandle[]] }>()

const examples = shallowRef<Example[]>([])

void call('days.examples').then((found) => (examples.value = found))
</script>

<template>
  <div class="examples">
    <button v-for="{ title, file } in examples" :key="title" type="button" @click="emit('picked', [file])">
      <strong>{{ title }}</strong>
      <small class="muted">{{ file.name }}</small>
    </button>
  </div>
</template>

<style scoped>
.examples {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(140px, 1fr));
  gap: var(--space-2);
  width: 100%;
}

button {
  flex-direction: column;
  justify-content: start;
  gap: 0;
  padding: var(--space-2) var(--space-3);
  white-space: normal;
}
</style>
