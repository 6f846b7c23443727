<script setup lang="ts">
import { ref } from 'vue'
import type { FileHandle } from '@shared/api/files'
import { addDropped } from '../api/files'

const emit = defineEmits<{ dropped: [files: FileHandle[]] }>()

const over = ref(false)

function hover(event: DragEvent): void {
  over.value = event.dataTransfer?.types.includes('Files') ?? false
  if (over.value) event.preventDefault()
}

async function drop(event: DragEvent): Promise<void> {
  over.value = false
  if (!event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  event.stopPropagation()
  emit('dropped', await addDropped(event.dataTransfer))
}
</script>

<template>
  <div :class="{ over }" @dragover="hover" @dragleave="over = false" @drop="drop"><slot /></div>
</template>

<style scoped>
.over {
  outline: 2px dashed var(--accent);
  outline-offset: -6px;
  background: var(--accent-soft);
}
</style>
