<script setup lang="ts">
import { computed } from 'vue'
import { LATE, SLIPPING } from '../lateness'
import { useShift } from '../state/shift'
import { actionCodes, actionName, describeAction, duration } from '../wording'

const shift = useShift()

const codes = computed(() => actionCodes(shift.board.actions))
const sample = computed(() => [...codes.value.values()].at(0))
</script>

<template>
  <div class="key row muted">
    <span><i class="puck warn" />{{ SLIPPING }}+ min</span>
    <span><i class="puck bad" />{{ LATE }}+ min late</span>
    <span v-if="shift.picture.flights.some(({ phase }) => phase === 'uncovered')"
      ><i class="puck lost uncovered" />No aircraft</span
    >
    <span v-if="shift.picture.reports.some(({ report }) => report.kind === 'outage')"
      ><i class="puck outage" />Out of service</span
    >
    <span><i class="schedule" />Schedule</span>
    <span><i class="forecast" />Forecast</span>
    <template v-if="sample">
      <span
        ><b class="mark">{{ sample }}</b
        >Recommended</span
      >
      <span
        ><b class="mark decided">✓{{ sample }}</b
        >Decided</span
      >
    </template>
    <button class="small quiet" popovertarget="timeline-key">Full key…</button>
    <div id="timeline-key" popover class="popup">
      <h3>Key to the timeline</h3>
      <dl>
        <dt><i class="puck" /></dt>
        <dd>A flight at its estimated or actual times: origin, number, minutes late, destination</dd>
        <dt><i class="puck warn" /><i class="puck bad" /></dt>
        <dd>{{ SLIPPING }} and {{ LATE }} minutes late or more: on departure until it has left, then on arrival</dd>
        <dt><i class="puck left" /><i class="puck arrived" /></dt>
        <dd>Has left; has arrived</dd>
        <dt><i class="puck lost" /></dt>
        <dd>Cancelled (CNL, in the last rows) or diverted (DIV, with the station that it went to)</dd>
        <dt><i class="puck lost uncovered" /></dt>
        <dd>Its aircraft is elsewhere (NO A/C). Left alone, it is cancelled when it is due out</dd>
        <dt><i class="puck outage" /></dt>
        <dd>The aircraft is out of service</dd>
        <dt><i class="puck ferry" /></dt>
        <dd>A ferry: the aircraft flies empty</dd>
        <dt><i class="puck faded" /></dt>
        <dd>Of the date before or after, or outside the filters</dd>
        <dt><i class="schedule" /></dt>
        <dd>Its schedule</dd>
        <dt><i class="forecast" />≈25</dt>
        <dd>
          When the forecast has it leaving, on average, and how late. Marked if it has a card, or is well past its
          estimate
        </dd>
        <dt><i class="puck doubtful" /></dt>
        <dd>It may be cancelled (CNL?), going by today's cancellations at its airports</dd>
        <template v-for="action in shift.board.actions.slice(1)" :key="action.name">
          <dt>
            <b class="mark">{{ codes.get(action.name) }}</b>
          </dt>
          <dd>{{ actionName(action.name) }}: {{ describeAction(action) }}</dd>
        </template>
        <dt><b class="mark">⇄</b><b class="mark">CNL</b><b class="mark">RT</b></dt>
        <dd>
          A swap, cancellation, retime or ferry in the queue begins here. Drag a flight to another row to price a swap
        </dd>
        <dt>✓ ✕</dt>
        <dd>The action is decided; it lapsed</dd>
        <dt><i class="limit" /><b class="mark risk">!</b></dt>
        <dd>A crew limit, slot, curfew or compensation step; one at risk</dd>
        <dt>★</dt>
        <dd>A priority flight, or one never to be held</dd>
        <dt><i class="link" /><i class="link bad" /></dt>
        <dd>A connection of the selected flight; one at risk</dd>
        <dt>Line 7</dt>
        <dd>A rotation that is inferred, for flights that have no tail</dd>
        <dt>Lead time</dt>
        <dd>An action must be ordered {{ duration(shift.settings.planning.lead) }} before departure</dd>
        <dt>Horizon</dt>
        <dd>The plan looks {{ duration(shift.settings.planning.horizon) }} beyond the lead time</dd>
      </dl>
    </div>
  </div>
</template>

<style scoped>
.key {
  flex-wrap: wrap;
  gap: 0 var(--space-3);
}

span,
dt {
  display: flex;
  align-items: center;
  gap: var(--space-1);
}

.popup {
  max-height: 80vh;
  padding: var(--space-3) var(--space-4);
  color: var(--text);
  font-size: var(--text-small);
}

dl {
  display: grid;
  grid-template-columns: auto auto;
  gap: 6px var(--space-3);
  margin-top: var(--space-2);
}

.puck {
  width: 18px;
  height: 11px;
  border: 1px solid var(--border-strong);
  border-radius: 2px;
  background: var(--surface-raised);

  &.warn {
    border-color: var(--warn);
    background: var(--warn-soft);
  }
  &.bad {
    border-color: var(--bad);
    background: var(--bad-soft);
  }
  &.left {
    border-top: 3px solid var(--text-muted);
  }
  &.arrived {
    background: none;
  }
  &.lost {
    border: 1px dashed var(--bad);
    background: none;
  }
  &.uncovered {
    background: var(--bad-soft);
  }
  &.doubtful {
    border: 1px dashed var(--warn);
    background: none;
  }
  &.ferry {
    border: 1px dashed var(--accent);
    background: none;
  }
  &.outage {
    border-color: var(--bad);
    border-radius: 0;
    background: repeating-linear-gradient(135deg, var(--bad) 0 1px, transparent 1px 4px);
  }
  &.faded {
    opacity: 0.45;
  }
}

.schedule,
.link {
  width: 18px;
  border-top: 2px solid var(--border-strong);
}

.link {
  border-top: 1px dashed var(--accent);

  &.bad {
    border-top: 2px solid var(--bad);
  }
}

.forecast {
  width: 16px;
  height: 6px;
  border: solid var(--warn);
  border-width: 1px 2px 0 0;
}

.limit {
  width: 7px;
  height: 16px;
  border: 2px solid var(--text);
  border-left: 0;
  mask: linear-gradient(#000 30%, transparent 30% 70%, #000 70%);
}

.mark {
  padding: 0 var(--space-1);
  border: 1px solid var(--accent);
  border-radius: 7px;
  color: var(--accent);
  font-size: 10px;
  line-height: 12px;

  &.decided {
    background: var(--accent);
    color: var(--on-accent);
  }
  &.risk {
    border-color: var(--bad);
    background: var(--bad);
    color: var(--surface);
  }
}
</style>
