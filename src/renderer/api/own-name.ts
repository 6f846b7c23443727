import { ref, watch, type Ref } from 'vue'
import { z } from 'zod'
import { usePreference } from './preference'

/**
 * The name of whoever sits at this window. The desktop's one window remembers it. Browsers share a store, so each tab
 * keeps its own, and a new one never starts under a colleague's.
 */
export function useOwnName(key: string, initial: string): Ref<string> {
  if (window.offblock) return usePreference(key, z.string().max(100), initial)
  const name = ref(sessionStorage.getItem(key) ?? initial)
  watch(name, (now) => sessionStorage.setItem(key, now))
  return name
}
