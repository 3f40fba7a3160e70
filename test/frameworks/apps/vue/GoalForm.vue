<script setup lang="ts">
import type { SettingsProps } from 'widget-interface/vue';

defineProps<SettingsProps<{ target?: number }>>();
</script>

<template>
  <button id="raise" type="button" @click="change({ target: (settings.target ?? 0) + 1 })">
    {{ settings.target ?? 0 }}
  </button>
</template>
