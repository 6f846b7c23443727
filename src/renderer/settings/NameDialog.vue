<script setup lang="ts">
import { computed, ref } from 'vue'
import { messageOf } from '@shared/api/failure'
import ModalDialog from '../components/ModalDialog.vue'

const {
  initial = '',
  taken,
  tidy,
  save
} = defineProps<{
  title: string
  label: string
  hint?: string
  confirm: string
  initial?: string
  taken: string[]
  /** Puts a name in its standard form. */
  tidy?: (name: string) => string
  /** What it throws is shown in the dialog. */
  save: (name: string) => unknown
}>()
const emit = defineEmits<{ close: [] }>()

const text = ref(initial)
const failure = ref<string | null>(null)

const name = computed(() => tidy?.(text.value.trim()) ?? text.value.trim())
const isTaken = computed(() => taken.some((other) => other.toLowerCase() === name.value.toLowerCase()))
const fault = computed(() => (isTaken.value ? `${name.value} is already there.` : failure.value))

async function submit(): Promise<void> {
  try {
    await save(name.value)
    emit('close')
  } catch (error) {
    failure.value = messageOf(error)
  }
}
</script>

<template>
  <ModalDialog :title :width="440" @close="emit('close')" @submit="submit">
    <label class="field">
      <span>{{ label }}</span>
      <input
        v-model="text"
        maxlength="60"
        autocomplete="off"
        :aria-invalid="fault !== null"
        @input="failure = null"
        @focus="($event.target as HTMLInputElement).select()"
      />
    </label>
    <p v-if="fault" class="bad" role="alert">{{ fault }}</p>
    <p v-else-if="hint" class="muted">{{ hint }}</p>
    <slot />
    <template #actions>
      <button type="button" @click="emit('close')">Cancel</button>
      <button class="primary" :disabled="name === '' || isTaken">{{ confirm }}</button>
    </template>
  </ModalDialog>
</template>
