<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import type { DayKey, ImportedDay } from '@shared/api/days'
import type { FileHandle } from '@shared/api/files'
import FileDrop from '../components/FileDrop.vue'
import FilePicker from '../components/FilePicker.vue'
import ModalDialog from '../components/ModalDialog.vue'
import { onRequest } from '../shell/navigation'
import { showNotice } from '../shell/toasts'
import DayBrowser from './DayBrowser.vue'
import ExampleList from './ExampleList.vue'
import type { ImportSubject } from './import-session'
import ImportDialog from './ImportDialog.vue'
import NoDays from './NoDays.vue'
import { useStoredDays } from './stored-days'
import { subjectsOf } from './subjects'
import { dayLabel, importSummary } from './wording'
import ZonesDialog from './ZonesDialog.vue'

const stored = useStoredDays()
/** The first is in the dialog. */
const queue = shallowRef<(ImportSubject & { key: string })[]>([])
const unreported: ImportedDay[] = []
const latest = shallowRef<DayKey | null>(null)
const dialog = ref<'zones' | 'examples' | null>(null)

function enqueue(subjects: ImportSubject[]): void {
  dialog.value = null
  queue.value = [...queue.value, ...subjects.map((subject) => ({ ...subject, key: crypto.randomUUID() }))]
}

function openFiles(files: FileHandle[]): void {
  enqueue(subjectsOf(files))
}

/** Imports are reported once the last file is done, since a notice would lie over the next one's buttons. */
function leaveInQueue(subjects: typeof queue.value): void {
  queue.value = subjects
  if (subjects.length === 0 && unreported.length > 0) showNotice(importSummary(unreported.splice(0)))
}

async function imported(days: ImportedDay[]): Promise<void> {
  const [{ source }, ...others] = queue.value
  if ('id' in source) unreported.push(...days)
  else showNotice(`Attached to ${dayLabel(source)}`)
  leaveInQueue(others)
  await stored.load()
  // A file's first and last days are often fragments.
  latest.value = days.reduce((busiest, day) => (day.flights >= busiest.flights ? day : busiest))
}

onRequest('data', ({ files }) => openFiles(files))
</script>

<template>
  <FileDrop class="data" @dropped="openFiles">
    <DayBrowser v-if="stored.days.length > 0" :latest @attach="enqueue([{ source: $event, sides: {} }])">
      <FilePicker label="Import a file" multiple primary @picked="openFiles" />
      <FilePicker label="Import a folder" folder @picked="openFiles" />
      <button class="quiet" @click="dialog = 'examples'">Examples</button>
      <button class="quiet" @click="dialog = 'zones'">Airport time zones</button>
    </DayBrowser>
    <NoDays v-else-if="stored.loaded" @picked="openFiles" />

    <ImportDialog
      v-if="queue.length > 0"
      :key="queue[0].key"
      :subject="queue[0]"
      :waiting="queue.length - 1"
      @imported="imported"
      @queue="openFiles"
      @skip="leaveInQueue(queue.slice(1))"
      @close="leaveInQueue([])"
    />
    <ZonesDialog v-if="dialog === 'zones'" @close="dialog = null" />
    <ModalDialog v-if="dialog === 'examples'" title="Examples" @close="dialog = null">
      <ExampleList @picked="openFiles" />
    </ModalDialog>
  </FileDrop>
</template>

<style scoped>
.data {
  height: 100%;
}
</style>
