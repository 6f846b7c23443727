import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { StoredDay } from '@shared/model/day-summary'
import { call, on } from '../api/client'

/** The store's days, by carrier and then date, kept up to date. */
export const useStoredDays = defineStore('stored-days', () => {
  const days = shallowRef<StoredDay[]>([])
  const loaded = ref(false)
  const carriers = computed(() => [...new Set(days.value.map(({ carrier }) => carrier))])

  async function load(): Promise<void> {
    days.value = await call('days.list')
    loaded.value = true
  }

  on('days.changed', () => void load())
  void load()

  return { days, loaded, carriers, load }
})
