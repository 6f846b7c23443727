<script setup lang="ts">
import { ref } from 'vue'
import { BACKUP_REASONS, type Backup } from '@shared/api/backups'
import { call } from '../api/client'
import ModalDialog from '../components/ModalDialog.vue'
import { showNotice } from '../shell/toasts'
import { backupStatus } from './status'

const chosen = ref<Backup | null>(null)
const busy = ref(false)

const timeOf = ({ madeAt }: Backup): string => `${madeAt.slice(0, 10)} ${madeAt.slice(11, 19)}Z`

async function whileBusy(work: Promise<unknown>): Promise<void> {
  busy.value = true
  await work.finally(() => (busy.value = false))
}

async function create(): Promise<void> {
  await whileBusy(call('backups.create'))
  showNotice('The store is backed up.')
}

function restore({ name }: Backup): Promise<void> {
  chosen.value = null
  return whileBusy(call('backups.restore', { name }))
}
</script>

<template>
  <section v-if="backupStatus" class="card stack" aria-label="Backups">
    <div class="row">
      <h2 class="grow">Backups</h2>
      <button type="button" :disabled="busy" @click="create">Back up now</button>
    </div>
    <p class="muted">
      Days, shifts, exercises, studies and settings are backed up daily and before an upgrade. The store, its backups
      and the log file <code>offblock.log</code> are in <code>{{ backupStatus.dataDir }}</code>
    </p>
    <p v-if="backupStatus.problem" class="note bad">{{ backupStatus.problem }}</p>
    <table v-if="backupStatus.backups.length > 0">
      <thead>
        <tr>
          <th>Made</th>
          <th>Kind</th>
          <th class="number">Size</th>
          <th><span class="visually-hidden">Restore</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="backup in backupStatus.backups" :key="backup.name">
          <td>{{ timeOf(backup) }}</td>
          <td>{{ BACKUP_REASONS[backup.reason] }}</td>
          <td class="number">{{ (backup.bytes / 1e6).toFixed(1) }} MB</td>
          <td class="number">
            <button type="button" class="small" :disabled="busy" @click="chosen = backup">Restore…</button>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-else>There is no backup yet. The first is made soon after a day has been stored.</p>
    <ModalDialog v-if="chosen" title="Restore this backup?" @close="chosen = null" @submit="restore(chosen)">
      <p>Everything goes back to how it was at {{ timeOf(chosen) }}, and running work is stopped.</p>
      <p>What the store holds now is backed up first, so you can return to it.</p>
      <template #actions>
        <button type="button" @click="chosen = null">Cancel</button>
        <button class="primary">Restore</button>
      </template>
    </ModalDialog>
  </section>
</template>
