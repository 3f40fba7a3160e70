<script setup lang="ts">
import { onMounted, ref, useTemplateRef, watch } from 'vue';
import 'widget-interface';
import type { WiDashboard } from 'widget-interface';
import type { Column } from '../columns';
import Counter from './Counter.vue';

const { columns } = defineProps<{ columns: Column[] }>();
const emit = defineEmits<{ moved: [widget: string, column: string] }>();

const hydrating = ref(true);
onMounted(() => (hydrating.value = false));

// Vue tells nobody when it drops an element that is out of the document, as a closed widget is.
const dashboard = useTemplateRef<WiDashboard>('dashboard');
watch(
  () => columns.flatMap((column) => column.widgets.map(({ id }) => id)),
  (ids, before) => {
    for (const widget of dashboard.value!.closedWidgets)
      if (before.includes(widget.id) && !ids.includes(widget.id)) widget.remove();
  },
);
</script>

<template>
  <wi-dashboard
    ref="dashboard"
    storage-key="home"
    :defer-hydration="hydrating || undefined"
    @move="emit('moved', $event.detail.item.id, $event.detail.to.parent.id)"
  >
    <wi-row id="main">
      <wi-column v-for="column in columns" :id="column.id" :key="column.id">
        <wi-widget v-for="{ id, heading } in column.widgets" :id="id" :key="id" :heading="heading">
          <Counter />
        </wi-widget>
      </wi-column>
    </wi-row>
  </wi-dashboard>
</template>
