<script setup lang="ts">
import { ref } from 'vue';
import { Slot } from 'widget-interface/vue';

const props = defineProps<{
  id: string;
  target: number;
  year: number;
  save(values: { target: number }): void;
}>();
const clicks = ref(0);

function text() {
  if (window.broken === props.id) throw new Error('No data');
  return `${props.target} ${props.year} #${clicks.value}`;
}
</script>

<template>
  <button @click="clicks++">{{ text() }}</button>
  <Slot name="footer"
    ><button @click="save({ target: 9 })">Clicked {{ clicks }}</button></Slot
  >
</template>
