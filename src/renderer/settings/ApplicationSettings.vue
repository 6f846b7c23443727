<script setup lang="ts">
import BackupPanel from '../backups/BackupPanel.vue'
import { themeChoice } from '../shell/theme'
import SettingsCard from './SettingsCard.vue'

const THEMES = { system: 'As the system', dark: 'Dark', light: 'Light' }
</script>

<template>
  <SettingsCard title="Theme" about="It applies at once, and belongs to no profile.">
    <div class="row themes" role="radiogroup" aria-label="Theme">
      <label v-for="(label, value) in THEMES" :key="value" class="row">
        <input v-model="themeChoice" type="radio" name="theme" :value />{{ label }}
      </label>
    </div>
  </SettingsCard>
  <BackupPanel />
</template>

<style scoped>
.themes {
  gap: var(--space-5);
}
</style>
