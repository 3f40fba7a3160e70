<!-- Each line under a comment must fail to compile. -->
<script setup lang="ts">
import { componentWidget, Dashboard, Widget } from 'widget-interface/vue';
import Kpi from './Kpi.vue';

const settings = { metric: { kind: 'number', label: 'Metric', default: 5 } } as const;

// @ts-expect-error The component wants a choice, and the field is a number.
componentWidget({ type: 'kpi', settings, component: Kpi });
</script>

<template>
  <!-- @vue-expect-error A span is a number. -->
  <Widget colspan="wide" />
  <!-- @vue-expect-error A move has no such detail. -->
  <Dashboard @move="String($event.detail.collapsed)" />
</template>
