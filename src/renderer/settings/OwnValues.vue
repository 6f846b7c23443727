<script setup lang="ts">
import { computed, ref } from 'vue'
import { isWithin } from './draft'
import { useEditor } from './editor'
import NameDialog from './NameDialog.vue'
import SettingsCard from './SettingsCard.vue'

/** The airports or aircraft types that have values of their own. The slot edits the chosen one. */
const { table, check } = defineProps<{
  table: 'airports' | 'aircraftTypes'
  title: string
  about: string
  addLabel: string
  nameLabel: string
  nameHint: string
  tidy?: (name: string) => string
  /** Throws for a name that could match nothing. */
  check?: (name: string) => void
}>()
defineSlots<{ default(props: { entry: string }): unknown }>()

const editor = useEditor()
const adding = ref(false)
const picked = ref('')

const names = computed(() => Object.keys(editor.draft[table]).sort())
const shown = computed(() => (names.value.includes(picked.value) ? picked.value : names.value.at(0)))

function hasFault(name: string): boolean {
  return editor.faults.some(({ path }) => isWithin(path, [table, name]))
}

function add(name: string): void {
  check?.(name)
  editor.set([table, name], {})
  picked.value = name
}
</script>

<template>
  <SettingsCard :title :about>
    <template #actions>
      <button v-if="shown" class="quiet" @click="editor.set([table, shown], undefined)">Remove {{ shown }}</button>
      <button @click="adding = true">{{ addLabel }}</button>
    </template>
    <div v-if="shown" class="row wrap" role="group" :aria-label="title">
      <button v-for="name in names" :key="name" :aria-pressed="name === shown" @click="picked = name">
        {{ name }}<span v-if="hasFault(name)" class="badge bad">to correct</span>
      </button>
    </div>
  </SettingsCard>
  <slot v-if="shown" :entry="shown" />
  <NameDialog
    v-if="adding"
    :title="addLabel"
    :label="nameLabel"
    :hint="nameHint"
    confirm="Add"
    :taken="names"
    :tidy
    :save="add"
    @close="adding = false"
  />
</template>
