<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import type { FileHandle } from '@shared/api/files'
import { addPicked } from '../api/files'

defineProps<{ label: string; accept?: string; multiple?: boolean; folder?: boolean; primary?: boolean }>()
const emit = defineEmits<{ picked: [files: FileHandle[]] }>()

const input = useTemplateRef('input')
const busy = ref(false)

async function pick(): Promise<void> {
  if (!input.value?.files?.length) return
  busy.value = true
  try {
    emit('picked', await addPicked([...input.value.files]))
  } finally {
    busy.value = false
    // The same file may be chosen again.
    if (input.value) input.value.value = ''
  }
}
</script>

<template>
  <span>
    <button type="button" :class="{ primary }" :disabled="busy" @click="input?.click()">{{ label }}</button>
    <input
      ref="input"
      type="file"
      hidden
      :aria-label="label"
      :accept
      :multiple
      :webkitdirectory="folder"
      @change="pick"
    />
  </span>
</template>
