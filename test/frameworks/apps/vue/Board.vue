<script setup lang="ts">
import { onMounted, ref } from 'vue';
import 'widget-interface';
import type { Column } from '../columns';
import Counter from './Counter.vue';

defineProps<{ columns: Column[] }>();
const emit = defineEmits<{ moved: [widget: string, column: string] }>();

const hydrating = ref(true);
onMounted(() => (hydrating.value = false));
</script>

<template>
  <wi-dashboard
    cloak
    storage-key="home"
    :defer-hydration="hydrating"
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
