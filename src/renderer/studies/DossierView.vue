<script setup lang="ts">
import { computed, ref } from 'vue'
import { asText, type Dossier } from '@shared/charts/figures'
import ChartFigure from '../components/ChartFigure.vue'
import DossierFinding from './DossierFinding.vue'
import DossierMethod from './DossierMethod.vue'

const FINDING = 'Finding'
const METHOD = 'Method and caveats'

const { dossier } = defineProps<{ dossier: Dossier }>()

const chosen = ref(FINDING)
const tabs = computed(() => [FINDING, ...dossier.sections.map(({ title }) => title), METHOD])
const tab = computed(() => (tabs.value.includes(chosen.value) ? chosen.value : FINDING))
const exhibits = computed(() => dossier.sections.find(({ title }) => title === tab.value)?.exhibits ?? [])
</script>

<template>
  <div class="dossier stack">
    <div class="row wrap">
      <slot />
      <span class="grow" />
      <span v-for="label in dossier.labels" :key="label" class="badge">{{ label }}</span>
    </div>
    <nav class="tabs" aria-label="Parts of the report">
      <button v-for="title in tabs" :key="title" :aria-pressed="title === tab" @click="chosen = title">
        {{ title }}
      </button>
    </nav>
    <div :key="tab" class="scroll" tabindex="0" role="group" :aria-label="tab">
      <DossierFinding v-if="tab === FINDING" :dossier />
      <DossierMethod v-else-if="tab === METHOD" class="cards" :dossier />
      <div v-else class="cards">
        <div v-for="{ name, title, note, option, figures } in exhibits" :key="name" class="card">
          <ChartFigure :title :option :table="asText(figures)" :height="270" />
          <small class="muted">{{ note }}</small>
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.dossier {
  min-height: 0;
  gap: var(--space-2);
}

.cards {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(480px, 1fr));
  gap: var(--space-3);
}
</style>
