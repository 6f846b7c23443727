import { computed, ref, watchEffect } from 'vue'
import { z } from 'zod'
import { usePreference } from '../api/preference'

const query = matchMedia('(prefers-color-scheme: dark)')
const systemIsDark = ref(query.matches)
query.addEventListener('change', ({ matches }) => (systemIsDark.value = matches))

export const themeChoice = usePreference('theme', z.enum(['system', 'dark', 'light']), 'system')

export const theme = computed(() => {
  if (themeChoice.value !== 'system') return themeChoice.value
  return systemIsDark.value ? 'dark' : 'light'
})

watchEffect(() => (document.documentElement.dataset.theme = theme.value), { flush: 'sync' })

/** A token's value, for drawing on a canvas: `token('accent')`. A computed value that uses it follows the theme. */
export function token(name: string): string {
  void theme.value
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim()
}
