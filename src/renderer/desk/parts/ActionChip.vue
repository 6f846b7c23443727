<script setup lang="ts">
import { computed } from 'vue'
import { NOOP } from '@shared/model/window'
import { useShift } from '../state/shift'
import { actionName, describeAction } from '../wording'

const { action } = defineProps<{ action: string; decided?: boolean }>()

const shift = useShift()
const meaning = computed(() => {
  const known = shift.actions.get(action)
  return known && `${actionName(action)}: ${describeAction(known)}`
})
</script>

<template>
  <span :class="['chip truncate', { decided, none: action === NOOP }]" :title="meaning">
    {{ decided && action !== NOOP ? '✓ ' : '' }}{{ actionName(action) }}
  </span>
</template>

<style scoped>
.chip {
  display: inline-block;
  max-width: 100%;
  padding: 0 6px;
  border: 1px solid var(--accent);
  border-radius: 9px;
  color: var(--accent);
  font-size: 11px;
  font-weight: 650;
  line-height: 14px;
  vertical-align: top;
}

.decided {
  background: var(--accent);
  color: var(--on-accent);
}

.none {
  border-color: var(--border-strong);
  background: none;
  color: var(--text-muted);
}
</style>
