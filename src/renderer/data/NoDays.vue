<script setup lang="ts">
import type { FileHandle } from '@shared/api/files'
import FilePicker from '../components/FilePicker.vue'
import ExampleList from './ExampleList.vue'

const emit = defineEmits<{ picked: [files: FileHandle[]] }>()
</script>

<template>
  <div class="empty">
    <div class="target stack">
      <h2>Drop a file of flights here</h2>
      <p>
        Your own table (CSV or XLSX), a US BTS on-time record, an SSIM schedule or a ROADEF folder, zipped or not. You
        will see what it holds before anything is stored.
      </p>
      <div class="row">
        <FilePicker label="Import a file" multiple primary @picked="emit('picked', $event)" />
        <FilePicker label="Import a folder" folder @picked="emit('picked', $event)" />
      </div>
      <p>Include the days before the one that you want to work: the forecast learns from them.</p>
    </div>
    <div class="samples stack">
      <h3>Or try an example</h3>
      <ExampleList @picked="emit('picked', $event)" />
    </div>
  </div>
</template>

<style scoped>
.target,
.samples {
  align-items: center;
  width: min(760px, 100%);
  padding-top: var(--space-4);
}

.target p {
  max-width: 80ch;
}

.target {
  padding: 48px var(--space-5);
  border: 1px dashed var(--border-strong);
  border-radius: var(--radius-large);
  background: var(--surface);
}
</style>
