<script setup lang="ts">
import { onMounted, ref, shallowRef } from 'vue'
import type { DayOutline, ExerciseSummary, Ground } from '@shared/api/training'
import type { ExerciseScript } from '@shared/model/exercise'
import { call } from '../../api/client'
import { useTraining } from '../state'
import DayCalendar from './DayCalendar.vue'
import { firstDraft } from './draft'
import ScriptForm from './ScriptForm.vue'

const { editing } = defineProps<{ editing: ExerciseSummary | null }>()

const training = useTraining()
const chosen = shallowRef<{ ground: Ground; outline: DayOutline; script: ExerciseScript } | null>(null)
const opening = ref(false)

async function choose(ground: Ground): Promise<void> {
  opening.value = true
  try {
    const outline = await call('training.outline', ground)
    const script = 'exercise' in ground ? await call('training.script', ground) : firstDraft(outline)
    chosen.value = { ground, outline, script }
  } finally {
    opening.value = false
  }
}

onMounted(() => editing && choose({ exercise: editing.id }))
</script>

<template>
  <div class="page">
    <header class="row">
      <h2 class="grow">{{ editing ? 'Edit the exercise' : 'Build an exercise' }}</h2>
      <span v-if="opening" class="muted" role="status">Opening the day…</span>
      <button v-if="chosen && !editing" @click="chosen = null">Choose another day</button>
      <button @click="training.showList()">Cancel</button>
    </header>
    <p v-if="training.attempts.some(({ exercise }) => exercise === editing?.id)" class="note">
      This exercise has attempts, so it stays as it is: your changes are saved as another exercise.
    </p>
    <ScriptForm v-if="chosen" v-bind="chosen" @saved="training.showList()" />
    <DayCalendar v-else-if="!editing" @choose="choose({ carrier: $event.carrier, date: $event.date })" />
  </div>
</template>
