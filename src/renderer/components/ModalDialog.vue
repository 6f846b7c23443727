<script setup lang="ts">
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue'

const { width = 520 } = defineProps<{ title: string; width?: number }>()
const emit = defineEmits<{ close: []; submit: [] }>()

const dialog = useTemplateRef('dialog')
const titleId = useId()

onMounted(() => dialog.value?.showModal())
// Closing, where removing would not, gives the focus back.
onBeforeUnmount(() => dialog.value?.close())
</script>

<template>
  <dialog
    ref="dialog"
    :aria-labelledby="titleId"
    :style="{ width: `${width}px` }"
    @cancel.self.prevent="emit('close')"
    @keydown.stop
  >
    <form @submit.prevent="emit('submit')">
      <h2 :id="titleId">{{ title }}</h2>
      <div class="body stack"><slot /></div>
      <div v-if="$slots.actions" class="actions row"><slot name="actions" /></div>
      <button type="button" class="close quiet" aria-label="Close" @click="emit('close')">✕</button>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  max-width: calc(100vw - 48px);
  padding: 0;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow);
  color: inherit;
  white-space: normal;
}

dialog::backdrop {
  background: rgb(8 12 18 / 55%);
}

form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 64px);
}

h2 {
  padding: var(--space-3) 48px var(--space-3) var(--space-4);
  border-bottom: 1px solid var(--border);
  overflow-wrap: anywhere;
}

.body {
  padding: var(--space-4);
  overflow: auto;
}

.actions {
  justify-content: flex-end;
  padding: var(--space-3) var(--space-4);
  border-top: 1px solid var(--border);
}

.close {
  position: absolute;
  top: var(--space-2);
  right: var(--space-2);
}
</style>
