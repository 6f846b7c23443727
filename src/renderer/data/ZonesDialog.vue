<script setup lang="ts">
import { ref } from 'vue'
import { call } from '../api/client'
import ModalDialog from '../components/ModalDialog.vue'
import ZoneEditor from './ZoneEditor.vue'

const emit = defineEmits<{ close: [] }>()

const zones = ref<Record<string, string> | null>(null)

async function save(edited: Record<string, string>): Promise<void> {
  zones.value = edited
  await call('days.setZones', { zones: edited })
}

void call('days.zones').then((stored) => (zones.value = stored))
</script>

<template>
  <ModalDialog title="Airport time zones" @close="emit('close')" @submit="emit('close')">
    <p class="muted">
      Add an airport that Offblock does not know, or correct one that it has wrong. These apply to every later import;
      import a stored day again to change it.
    </p>
    <ZoneEditor v-if="zones" :model-value="zones" @update:model-value="save" />
    <template #actions><button class="primary">Done</button></template>
  </ModalDialog>
</template>
