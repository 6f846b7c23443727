import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { StudySummary } from '@shared/api/studies'
import { call, on } from '../api/client'
import { runningTasks } from '../shell/tasks'

export interface ListedStudy extends StudySummary {
  state: 'running' | 'stopped' | 'finished'
  /** The runs done and the time left, while it runs. */
  progress: string | undefined
}

function withProgress(study: StudySummary): ListedStudy {
  const { done = study.done, message } = runningTasks.value.find(({ id }) => id === study.task)?.progress ?? {}
  const state = study.task !== null ? 'running' : study.done < study.total ? 'stopped' : 'finished'
  return { ...study, done, state, progress: message }
}

/** The store's studies, the newest first, kept up to date. */
export const useStudies = defineStore('studies', () => {
  const stored = shallowRef<StudySummary[]>([])
  const loaded = ref(false)
  const list = computed(() => stored.value.map(withProgress))

  async function load(): Promise<void> {
    stored.value = await call('studies.list')
    loaded.value = true
  }

  on('studies.changed', () => void load())
  void load()

  return { list, loaded, load }
})
