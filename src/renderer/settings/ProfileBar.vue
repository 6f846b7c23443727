<script setup lang="ts">
import { computed, ref } from 'vue'
import type { FileHandle } from '@shared/api/files'
import type { Profile } from '@shared/api/settings'
import { DEFAULT_SETTINGS, type Settings } from '@shared/model/settings'
import { call } from '../api/client'
import { deliver } from '../api/files'
import FilePicker from '../components/FilePicker.vue'
import ConfirmDialog from '../components/ConfirmDialog.vue'
import { showNotice } from '../shell/toasts'
import { isSame } from './draft'
import { useEditor } from './editor'
import NameDialog from './NameDialog.vue'

const editor = useEditor()
const dialog = ref<'new' | 'duplicate' | 'rename' | 'delete' | null>(null)

const names = computed(() => editor.profiles.map(({ settings }) => settings.name))
const chosen = computed({ get: () => editor.name, set: (name) => (editor.chosen = name) })
const defaults = computed(() => ({ ...DEFAULT_SETTINGS, name: editor.name }))
const isEdited = computed(() => editor.draftOf(editor.name) !== undefined)

function optionLabel({ settings: { name }, builtIn, inUse }: Profile): string {
  const marks = [builtIn && 'built in', inUse && 'in use', editor.draftOf(name) && 'edited'].filter(Boolean)
  return marks.length > 0 ? `${name} (${marks.join(', ')})` : name
}

async function create(from: Settings, name: string): Promise<void> {
  await call('settings.create', { settings: { ...from, name } })
  await editor.show(name)
}

async function importFile([file]: FileHandle[]): Promise<void> {
  const name = await call('settings.import', { file: file.id })
  await editor.show(name)
  showNotice(`Imported as ${name}`)
}

async function exportFile(): Promise<void> {
  deliver(await call('settings.export', { name: editor.name }))
}

async function remove(): Promise<void> {
  dialog.value = null
  await editor.remove()
}
</script>

<template>
  <div class="profile-bar">
    <div class="row wrap">
      <label for="settings-profile"><strong>Profile</strong></label>
      <select id="settings-profile" v-model="chosen">
        <option v-for="profile in editor.profiles" :key="profile.settings.name" :value="profile.settings.name">
          {{ optionLabel(profile) }}
        </option>
      </select>
      <span v-if="editor.profile?.inUse" class="badge good">✓ In use</span>
      <button v-else class="primary" @click="call('settings.use', { name: editor.name })">Use this profile</button>
      <span class="grow" />
      <button @click="dialog = 'new'">New</button>
      <button @click="dialog = 'duplicate'">Duplicate</button>
      <button :disabled="editor.profile?.builtIn" @click="dialog = 'rename'">Rename</button>
      <button :disabled="editor.profile?.builtIn" @click="dialog = 'delete'">Delete</button>
      <FilePicker label="Import" accept=".json" @picked="importFile" />
      <button
        :disabled="isEdited"
        :title="isEdited ? 'Save or discard the changes first' : undefined"
        @click="exportFile"
      >
        Export
      </button>
      <button :disabled="isSame(editor.draft, defaults)" @click="editor.draft = defaults">Reset all</button>
    </div>
    <small class="muted">
      New shifts, exercises and studies use <strong>{{ editor.inUse?.settings.name }}</strong>. One that has begun keeps
      the settings that it began with, the shift that is open on the desk included.
    </small>

    <NameDialog
      v-if="dialog === 'new'"
      title="New profile"
      label="Name"
      hint="It starts from the defaults."
      confirm="Create"
      :taken="names"
      :save="(name) => create(DEFAULT_SETTINGS, name)"
      @close="dialog = null"
    />
    <NameDialog
      v-if="dialog === 'duplicate'"
      :title="`Duplicate ${editor.name}`"
      label="Name"
      :hint="isEdited ? 'The copy has the saved values, without the unsaved changes.' : undefined"
      confirm="Duplicate"
      :initial="`${editor.name.slice(0, 55)} copy`"
      :taken="names"
      :save="(name) => create(editor.saved, name)"
      @close="dialog = null"
    />
    <NameDialog
      v-if="dialog === 'rename'"
      title="Rename the profile"
      label="Name"
      confirm="Rename"
      :initial="editor.name"
      :taken="names.filter((name) => name !== editor.name)"
      :save="editor.rename"
      @close="dialog = null"
    />
    <ConfirmDialog
      v-if="dialog === 'delete'"
      :title="`Delete ${editor.name}?`"
      confirm="Delete"
      @close="dialog = null"
      @confirm="remove"
    >
      This cannot be undone. Shifts and studies that ran with it keep their own copy.
      <template v-if="editor.profile?.inUse">New ones will use Default.</template>
    </ConfirmDialog>
  </div>
</template>

<style scoped>
.profile-bar {
  display: grid;
  gap: var(--space-1);
}

select {
  width: 280px;
}
</style>
