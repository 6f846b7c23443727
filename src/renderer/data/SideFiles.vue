<script setup lang="ts">
import { SIDE_FILES, type SideFile } from '@shared/api/days'
import type { FileHandle } from '@shared/api/files'
import FilePicker from '../components/FilePicker.vue'
import type { SideHandles } from './import-session'
import { SIDE_NAMES } from './wording'

defineProps<{ sides: SideHandles }>()
const emit = defineEmits<{ choose: [kind: SideFile, file: FileHandle | undefined] }>()
</script>

<template>
  <div class="sides">
    <div v-for="kind in SIDE_FILES" :key="kind" class="side">
      <div v-if="sides[kind]" class="row">
        <span class="grow truncate" :title="sides[kind].name"
          ><strong>{{ SIDE_NAMES[kind].name }}:</strong> {{ sides[kind].name }}</span
        >
        <button
          type="button"
          class="quiet"
          :aria-label="`Leave out ${sides[kind].name}`"
          @click="emit('choose', kind, undefined)"
        >
          ✕
        </button>
      </div>
      <FilePicker
        v-else
        :label="`Add ${SIDE_NAMES[kind].name.toLowerCase()}`"
        @picked="([file]) => emit('choose', kind, file)"
      />
      <small class="muted">{{ SIDE_NAMES[kind].holds }}</small>
    </div>
  </div>
</template>

<style scoped>
.sides {
  display: grid;
  gap: var(--space-2);
}

.side {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
}
</style>
