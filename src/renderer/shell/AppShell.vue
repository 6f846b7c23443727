<script setup lang="ts">
import { SCREEN_NAMES, SCREEN_TITLES } from '@shared/api/screens'
import icon from '../../../resources/icon.svg'
import { on } from '../api/client'
import { followBackups } from '../backups/status'
import FileDrop from '../components/FileDrop.vue'
import MessageCorner from './MessageCorner.vue'
import { currentScreen, navigate } from './navigation'
import { followOpenedFiles, openFiles } from './opening'
import { SCREENS } from './screens'
import { handleShortcut } from './shortcuts'
import StudyMeter from './StudyMeter.vue'
import { theme, themeChoice } from './theme'

followBackups()
followOpenedFiles()
on('screens.show', (name) => navigate(name))
window.addEventListener('keydown', handleShortcut)
</script>

<template>
  <header class="top-bar">
    <span class="brand"><img :src="icon" alt="" width="20" height="20" />Offblock</span>
    <nav class="tabs" aria-label="Screens">
      <button
        v-for="name in SCREEN_NAMES"
        :key="name"
        :aria-current="name === currentScreen ? 'page' : undefined"
        @click="navigate(name)"
      >
        {{ SCREEN_TITLES[name] }}
        <StudyMeter v-if="name === 'studies'" />
      </button>
    </nav>
    <div id="top-bar-content" class="row grow" />
    <button
      class="quiet"
      :aria-label="`Switch to the ${theme === 'dark' ? 'light' : 'dark'} theme`"
      title="Dark or light"
      @click="themeChoice = theme === 'dark' ? 'light' : 'dark'"
    >
      ◐
    </button>
  </header>
  <FileDrop @dropped="openFiles"
    ><main>
      <h1 class="visually-hidden">{{ SCREEN_TITLES[currentScreen] }}</h1>
      <KeepAlive><component :is="SCREENS[currentScreen]" /></KeepAlive></main
  ></FileDrop>
  <MessageCorner />
</template>

<style scoped>
.top-bar {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  height: 42px;
  padding: 0 var(--space-3);
  border-bottom: 1px solid var(--border);
  background: var(--surface);
  white-space: nowrap;
}

.brand {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  font-weight: 650;
}

nav {
  align-self: stretch;
  border: 0;
}

nav button {
  position: relative;
}

#top-bar-content {
  justify-content: flex-end;
}

main {
  position: relative;
  height: calc(100vh - 42px);
  overflow: auto;
}
</style>
