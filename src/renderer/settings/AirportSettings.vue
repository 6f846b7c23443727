<script setup lang="ts">
import { InputError } from '@shared/model/input-error'
import { useEditor } from './editor'
import FieldGroups from './FieldGroups.vue'
import { airportGroups } from './own-fields'
import OwnValues from './OwnValues.vue'

const editor = useEditor()

function check(code: string): void {
  if (!/^[A-Z0-9]{3,5}$/.test(code)) throw new InputError('Enter one code of three to five letters or digits.')
}
</script>

<template>
  <OwnValues
    v-slot="{ entry }"
    table="airports"
    title="Airports"
    about="Add an airport to give it a curfew, or its own costs, turn, connection time or teams. What is left empty follows the other settings, for a hub or a spoke."
    add-label="Add an airport"
    name-label="Airport code"
    name-hint="As the desk shows it: the IATA code where there is one, such as MDW."
    :tidy="(code) => code.toUpperCase()"
    :check
  >
    <FieldGroups :groups="airportGroups(editor.draft, entry)" />
  </OwnValues>
</template>
