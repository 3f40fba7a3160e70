<script setup lang="ts">
import { inject, onUnmounted, ref } from 'vue';
import type { WidgetProps } from 'widget-interface/vue';
import { countMounted } from '../mounted';

defineProps<WidgetProps<{ metric: 'sales' | 'visits' }>>();
const currency = inject('currency');
const clicks = ref(0);
onUnmounted(countMounted());
</script>

<template>
  <button @click="clicks++">{{ settings.metric }} {{ params.year }} {{ currency }} #{{ clicks }}</button>
</template>
