<script setup lang="ts">
import { computed, useId } from 'vue'
import { DEFAULT_SETTINGS } from '@shared/model/settings'
import { numberText, valueAt } from './draft'
import { useEditor } from './editor'
import type { Field } from './fields'
import SettingInput from './SettingInput.vue'

const { field } = defineProps<{ field: Field }>()

const editor = useEditor()
const id = useId()

const standard = computed(() => valueAt(DEFAULT_SETTINGS, field.path))
const unit = computed(() => field.unit?.replace('¤', editor.draft.currency).trim())
const resetLabel = computed(() => {
  if (standard.value === undefined || standard.value === null || standard.value === '') return 'Clear'
  const shown = typeof standard.value === 'number' && numberText(standard.value, field.kind === 'percent' ? 100 : 1)
  return shown ? `Reset to ${shown}` : 'Reset'
})

function reset(): void {
  editor.set(field.path, standard.value)
  document.getElementById(id)?.focus()
}
</script>

<template>
  <div class="field-row">
    <div class="name">
      <label :for="id">{{ field.label }}</label>
      <small v-if="field.help" :id="`${id}-help`" class="muted">{{ field.help }}</small>
    </div>
    <SettingInput
      :id
      :path="field.path"
      :control="field"
      :aria-describedby="`${id}-unit${field.help ? ` ${id}-help` : ''}`"
    />
    <span :id="`${id}-unit`" class="unit muted">{{ unit }}</span>
    <button
      v-if="valueAt(editor.draft, field.path) !== standard"
      class="quiet small reset"
      :aria-label="`${resetLabel}: ${field.label}`"
      @click="reset"
    >
      ↺ {{ resetLabel }}
    </button>
  </div>
</template>

<style scoped>
.field-row {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 200px 150px 130px;
  align-items: start;
  gap: var(--space-2);
  padding: 6px 0;
  border-top: 1px solid var(--border);
}

.name {
  display: grid;
  align-self: center;
  overflow-wrap: anywhere;
}

.unit {
  padding-top: 5px;
}

.reset {
  justify-self: end;
  margin-top: 2px;
  color: var(--accent);
}
</style>
