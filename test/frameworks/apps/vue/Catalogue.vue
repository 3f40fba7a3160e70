<script setup lang="ts">
import { provide, reactive } from 'vue';
import { componentWidget, Dashboard, Toolbar, Widget } from 'widget-interface/vue';
import Kpi from './Kpi.vue';

const kpi = componentWidget({
  type: 'kpi',
  label: 'Key figure',
  colspan: 4,
  settings: { metric: { kind: 'choice', label: 'Metric', options: ['sales', 'visits'], default: 'sales' } },
  component: Kpi,
});

const params = reactive({ year: 2025 });
provide('currency', 'EUR');
</script>

<template>
  <button id="next-year" @click="params.year++">Next year</button>
  <Dashboard :types="[kpi]" :params="params" :grid="12" storage-key="home" cloak>
    <Toolbar />
    <Widget id="a" type="kpi" />
    <Widget id="b" type="kpi" :settings="{ metric: 'visits' }" />
  </Dashboard>
</template>
