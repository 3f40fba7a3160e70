<script lang="ts">
  import { getContext, onMount } from 'svelte';
  import type { RenderContext } from 'widget-interface';
  import { countMounted } from '../mounted';

  const { given }: { given: RenderContext } = $props();
  const currency = getContext('currency');
  let clicks = $state(0);
  onMount(countMounted);
</script>

<button onclick={() => clicks++}>{given.settings.metric} {given.params.year} {currency} #{clicks}</button>
