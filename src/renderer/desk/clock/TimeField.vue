<script setup lang="ts">
import { ref, useId, useTemplateRef, watchEffect } from 'vue'
import { stationClock, type Instant } from '@shared/model/time'
import { datedClock } from '../wording'
import { readTime, writeTime } from './time-entry'

const HELP = 'UTC as 16:00, local as 10:00L, or +20'

const props = defineProps<{
  label: string
  from: Instant
  base: Instant
  station: string
  zone: string
  required?: boolean
  autofocus?: boolean
}>()
const instant = defineModel<Instant | null>({ required: true })

const input = useTemplateRef('input')
const hintId = useId()
const text = ref(instant.value === null ? '' : writeTime(instant.value, props.from))

watchEffect(() => {
  const read = readTime(text.value, props)
  instant.value = read
  input.value?.setCustomValidity(read === null && text.value.trim() ? `Enter ${HELP}.` : '')
})
</script>

<template>
  <div class="field grow">
    <label class="field">
      <span>{{ label }}</span>
      <input ref="input" v-model="text" :required :autofocus :aria-describedby="hintId" @focus="input?.select()" />
    </label>
    <small :id="hintId">
      {{ instant === null ? HELP : `${datedClock(instant)} · ${stationClock(instant, zone)} at ${station}` }}
    </small>
  </div>
</template>
