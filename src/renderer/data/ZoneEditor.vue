<script setup lang="ts">
import { computed, reactive, ref, useId } from 'vue'
import { airportZonesSchema } from '@shared/model/import-options'

const ZONES = ['UTC', ...Intl.supportedValuesOf('timeZone')]

const { unknown = [] } = defineProps<{ unknown?: string[] }>()
const zones = defineModel<Record<string, string>>({ required: true })

const list = useId()
const typed = reactive<Partial<Record<string, string>>>({})
const newCode = ref('')
const newZone = ref('')
const fault = ref<string | null>(null)

const codes = computed(() => [...new Set([...unknown, ...Object.keys(zones.value)])].sort())

function set(code: string, text: string): boolean {
  const zone = ZONES.find((name) => name.toLowerCase() === text.trim().toLowerCase()) ?? text.trim()
  const issue = airportZonesSchema.safeParse({ [code]: zone }).error?.issues[0]
  if (!issue) zones.value = { ...zones.value, [code]: zone }
  const problem =
    issue?.code === 'invalid_key'
      ? 'Enter an airport code of three to five letters or digits.'
      : `${code} needs a time zone such as Europe/Paris.`
  fault.value = issue ? problem : null
  return !issue
}

function commit(code: string): void {
  const text = typed[code]
  if (text !== undefined && set(code, text)) typed[code] = undefined
}

function add(): void {
  if (set(newCode.value.trim().toUpperCase(), newZone.value)) newCode.value = newZone.value = ''
}

function remove(code: string): void {
  zones.value = Object.fromEntries(Object.entries(zones.value).filter(([own]) => own !== code))
}
</script>

<template>
  <div class="zones">
    <template v-for="code in codes" :key="code">
      <strong>{{ code }}</strong>
      <input
        :value="typed[code] ?? zones[code]"
        :list
        :aria-label="`Time zone of ${code}`"
        placeholder="Zone, such as Europe/Paris"
        @input="typed[code] = ($event.target as HTMLInputElement).value"
        @change="commit(code)"
        @keydown.enter.prevent="commit(code)"
      />
      <button
        v-if="code in zones"
        type="button"
        class="quiet"
        :aria-label="`Remove the zone of ${code}`"
        @click="remove(code)"
      >
        Remove
      </button>
      <span v-else class="badge warn">unknown</span>
    </template>
    <input v-model="newCode" aria-label="Airport code" placeholder="Code" maxlength="5" @keydown.enter.prevent="add" />
    <input
      v-model="newZone"
      :list
      aria-label="Time zone"
      placeholder="Zone, such as Europe/Paris"
      @change="newCode && newZone && add()"
      @keydown.enter.prevent="add"
    />
    <button type="button" :disabled="!newCode || !newZone" @click="add">Add</button>
    <datalist :id="list"><option v-for="zone in ZONES" :key="zone" :value="zone" /></datalist>
  </div>
  <p v-if="fault" class="bad" role="alert">{{ fault }}</p>
</template>

<style scoped>
.zones {
  display: grid;
  grid-template-columns: 70px minmax(0, 300px) 80px;
  align-items: center;
  gap: var(--space-1) var(--space-2);
}

.badge {
  justify-self: center;
}
</style>
