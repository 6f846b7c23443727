import { ref, watch, type Ref } from 'vue'
import { z } from 'zod'
import { call } from './client'

/** A value that outlasts a restart. It holds `initial` until the stored one has arrived. */
export function usePreference<Value>(key: string, schema: z.ZodType<Value>, initial: Value): Ref<Value> {
  const preference = ref(initial) as Ref<Value>
  const untouched = JSON.stringify(initial)
  let stored = untouched
  void call('preferences.get', { key }).then((value) => {
    const parsed = schema.safeParse(value)
    if (value === null || !parsed.success || stored !== untouched) return
    stored = JSON.stringify(parsed.data)
    preference.value = parsed.data
  })
  watch(
    () => JSON.stringify(preference.value),
    async (json) => {
      if (json === stored) return
      stored = json
      await call('preferences.set', { key, value: z.json().parse(JSON.parse(json)) })
    }
  )
  return preference
}
