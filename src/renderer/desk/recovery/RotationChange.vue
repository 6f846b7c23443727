<script setup lang="ts">
import { computed } from 'vue'
import { flightName } from '@shared/model/flight'
import type { RecoveryStep } from '@shared/model/recovery'
import { utcClock, type Instant } from '@shared/model/time'
import { toneOf } from '../lateness'
import { useShift } from '../state/shift'
import { flightTitle, route } from '../wording'
import { rotationChange, type Block } from './rotations'

const COLOURS = 6

const { step } = defineProps<{ step: RecoveryStep }>()

const shift = useShift()

const change = computed(() => rotationChange(step, shift.picture.flights))
const sides = computed(() => ({ Before: change.value.before, After: change.value.after }))
const hours = computed(() => {
  const { from, until } = change.value
  const gap = until - from > 480 ? 120 : 60
  const first = Math.ceil((from + 15) / gap) * gap
  return Array.from({ length: Math.max(Math.ceil((until - 15 - first) / gap), 0) }, (_, index) => first + index * gap)
})

function share(instant: Instant): number {
  const { from, until } = change.value
  return 100 * Math.min(Math.max((instant - from) / (until - from), 0), 1)
}

const colourOf = (owner: number): string =>
  owner < 0 ? 'var(--border-strong)' : `var(--series-${(owner % COLOURS) + 1})`
const numberOf = ({ flight }: Block): string => flightName(flight.id).replace(shift.board.carrier, '')
const lateBy = ({ out, flight }: Block): number => out - flight.scheduledOut

function describe(block: Block): string {
  const late = lateBy(block) > 0 ? `${lateBy(block)} min late` : 'on time'
  return `${flightTitle(block.flight)}, ${block.flies ? `out ${utcClock(block.out)}, ${late}` : 'does not fly'}`
}
</script>

<template>
  <div class="change" role="group" aria-label="Rotations before and after">
    <div class="lane axis muted" aria-hidden="true">
      <span v-for="hour in hours" :key="hour" :style="{ left: `${share(hour)}%` }">{{ utcClock(hour) }}</span>
    </div>
    <div v-for="(lanes, side) in sides" :key="side" class="side" role="group" :aria-label="side">
      <strong :style="{ gridRow: `span ${lanes.length}` }">{{ side }}</strong>
      <template v-for="({ label, blocks }, index) in lanes" :key="index">
        <span class="label truncate" :style="{ '--own': colourOf(step.aircraft.indexOf(label)) }">{{ label }}</span>
        <div class="lane" role="group" :aria-label="label">
          <i v-for="hour in hours" :key="hour" :style="{ left: `${share(hour)}%` }" />
          <div
            v-for="block in blocks"
            :key="`${block.flight.id} ${block.out}`"
            :class="['block', { same: !block.changed, lost: !block.flies }]"
            :style="{
              left: `${share(block.out)}%`,
              width: `${share(block.in) - share(block.out)}%`,
              '--own': colourOf(block.owner)
            }"
            role="img"
            :aria-label="describe(block)"
            :title="describe(block)"
          >
            <b>{{ numberOf(block) }}</b>
            <b v-if="block.flies && lateBy(block) > 0" :class="toneOf(lateBy(block))">+{{ lateBy(block) }}</b>
            <span>{{ route(block.flight) }}</span>
          </div>
        </div>
      </template>
    </div>
  </div>
</template>

<style scoped>
.change {
  padding: 0 var(--space-3) var(--space-2);
  font-size: 11px;
}

.side {
  display: grid;
  grid-template-columns: 46px 84px minmax(0, 1fr);
  padding-block: 3px;
  border-top: 1px solid var(--border-strong);
  line-height: 22px;
}

.label::before {
  content: '';
  display: inline-block;
  width: 8px;
  height: 8px;
  margin-right: 5px;
  border-radius: 2px;
  background: var(--own);
}

.lane {
  position: relative;
  height: 22px;

  > * {
    position: absolute;
  }

  > i {
    inset-block: 0;
    border-left: 1px solid var(--border);
  }
}

.axis {
  height: 18px;
  margin-left: 130px;
  line-height: 18px;

  > span {
    transform: translateX(-50%);
  }
}

/* What does not fit wraps out of sight, whole. */
.block {
  top: 2px;
  display: flex;
  flex-wrap: wrap;
  gap: 0 4px;
  height: 18px;
  padding: 0 3px;
  overflow: hidden;
  border: 1px solid var(--own);
  border-left-width: 3px;
  border-radius: 3px;
  background: color-mix(in srgb, var(--own) 12%, var(--surface));
  line-height: 16px;
  white-space: nowrap;
}

.same {
  background: var(--surface);
  color: var(--text-muted);
}

.lost {
  border-style: dashed;
  border-color: var(--bad);
  background: var(--bad-soft);
  text-decoration: line-through;
}
</style>
