<!-- Every definition and list here is made anew in each render, and so is the inline component. -->
<script setup lang="ts">
import { h, ref, watchEffect } from 'vue';
import type { Layout, WiEventMap } from 'widget-interface';
import { componentWidget, Dashboard, Toolbar, Widget } from 'widget-interface/vue';
import Goal from './Goal.vue';
import GoalForm from './GoalForm.vue';

type Settings = { target?: number };

const year = ref(2025);
const manualSave = ref(false);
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
const hearDraft = ({ detail }: WiEventMap['draftchange']) => window.heard.push(detail.draftState);
</script>

<template>
  <button id="next-year" @click="year++">Next year</button>
  <button id="manual-save" @click="manualSave = true">Save manually</button>
  <Dashboard
    v-model:layout="layout"
    :types="[goalFor(year)]"
    :grid="12"
    :manual-save="manualSave"
    @moveend="hear"
    @draftchange="hearDraft"
  >
    <Toolbar />
    <Widget id="a" type="goal" />
    <Widget id="b" type="goal" />
  </Dashboard>
</template>
