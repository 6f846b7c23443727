<script setup lang="ts">
import { computed } from 'vue'
import { asText, type Dossier } from '@shared/charts/figures'

const { dossier } = defineProps<{ dossier: Dossier }>()

const summary = computed(() => asText(dossier.summary.figures))
const isNumber = (column: number): boolean => dossier.summary.figures.columns[column].format !== 'text'
</script>

<template>
  <div class="stack">
    <section class="card stack">
      <p class="finding">{{ dossier.finding }}</p>
      <dl class="figures">
        <div v-for="{ label, value, note } in dossier.headline" :key="label">
          <dt>{{ label }}</dt>
          <dd>
            {{ value }} <small class="muted">{{ note }}</small>
          </dd>
        </div>
      </dl>
      <ul v-if="dossier.support.length > 0">
        <li v-for="line in dossier.support" :key="line">{{ line }}</li>
      </ul>
    </section>
    <section class="card stack">
      <h3>{{ dossier.summary.title }}</h3>
      <table>
        <thead>
          <tr>
            <th v-for="(title, column) in summary.columns" :key="column" :class="{ number: isNumber(column) }">
              {{ title }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, line) in summary.rows" :key="line">
            <td v-for="(cell, column) in row" :key="column" :class="{ number: isNumber(column) }">{{ cell }}</td>
          </tr>
        </tbody>
      </table>
      <small class="muted">{{ dossier.summary.note }}</small>
    </section>
  </div>
</template>

<style scoped>
.finding {
  font-size: var(--text-large);
  font-weight: 600;
}

dd small {
  font-weight: 400;
}

ul {
  margin: 0;
  padding-left: var(--space-4);
}
</style>
