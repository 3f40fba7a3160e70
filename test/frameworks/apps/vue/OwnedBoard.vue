<script setup lang="ts">
import 'widget-interface';
import type { WiEventMap } from 'widget-interface';
import { arrange, type Column } from '../columns';
import Counter from './Counter.vue';

const columns = defineModel<Column[]>({ required: true });

function takeOver(event: WiEventMap['beforechange']) {
  if (!['move', 'remove'].includes(event.detail.action)) return;
  event.preventDefault();
  columns.value = arrange(columns.value, event.detail.layout);
}
</script>

<template>
  <wi-dashboard @beforechange="takeOver">
    <wi-row id="main">
      <wi-column v-for="column in columns" :id="column.id" :key="column.id">
        <wi-widget v-for="{ id, heading } in column.widgets" :id="id" :key="id" :heading="heading">
          <Counter />
        </wi-widget>
      </wi-column>
    </wi-row>
  </wi-dashboard>
</template>
