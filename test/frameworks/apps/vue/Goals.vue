<!-- Every definition and list here is made anew in each render, and so is the inline component. -->
<script setup lang="ts">
import { h, ref, watchEffect } from 'vue';
import type { Layout, WiEventMap } from 'widget-interface';
import { componentWidget, Dashboard, Toolbar, Widget } from 'widget-interface/vue';
import Goal from './Goal.vue';
import GoalForm from './GoalForm.vue';

type Settings = { target?: number };

const year = ref(2025);
const layout = ref<Layout | null>();
watchEffect(() => (window.state = { layout: layout.value, setLayout: (next) => (layout.value = next) }));

const goalFor = (year: number) =>
  componentWidget<Settings>({
    type: 'goal',
    label: `Goal for ${year}`,
    settingsComponent: GoalForm,
    component: ({ settings, save, widget }) =>
      h(Goal, { id: widget.id, target: settings.target ?? 0, year, save }),
  });

const hear = ({ detail }: WiEventMap['moveend']) => window.heard.push(detail.item.id);
</script>

<template>
  <button id="next-year" @click="year++">Next year</button>
  <Dashboard v-model:layout="layout" :types="[goalFor(year)]" :grid="12" @moveend="hear">
    <Toolbar />
    <Widget id="a" type="goal" />
    <Widget id="b" type="goal" />
  </Dashboard>
</template>
