import { defineAsyncComponent, type Component } from 'vue'
import type { ScreenName } from '@shared/api/screens'

export const SCREENS: Record<ScreenName, Component> = {
  desk: defineAsyncComponent(() => import('../desk/DeskScreen.vue')),
  training: defineAsyncComponent(() => import('../training/TrainingScreen.vue')),
  studies: defineAsyncComponent(() => import('../studies/StudiesScreen.vue')),
  data: defineAsyncComponent(() => import('../data/DataScreen.vue')),
  settings: defineAsyncComponent(() => import('../settings/SettingsScreen.vue'))
}
