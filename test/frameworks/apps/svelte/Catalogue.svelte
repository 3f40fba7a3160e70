<script lang="ts">
  import { setContext } from 'svelte';
  import type { WidgetDefinition } from 'widget-interface';
  import 'widget-interface';
  import Kpi from './Kpi.svelte';
  import { renderComponent } from './render-component.svelte';

  let year = $state(2025);
  setContext('currency', 'EUR');

  const kpi: WidgetDefinition = {
    type: 'kpi',
    label: 'Key figure',
    colspan: 4,
    settings: { metric: { kind: 'choice', label: 'Metric', options: ['sales', 'visits'], default: 'sales' } },
    ...renderComponent(Kpi),
  };
</script>

<button id="next-year" onclick={() => year++}>Next year</button>
<wi-dashboard flat cloak grid="12" storage-key="home" types={[kpi]} params={{ year }}>
  <wi-toolbar></wi-toolbar>
  <wi-widget id="a" type="kpi"></wi-widget>
  <wi-widget id="b" type="kpi" settings={{ metric: 'visits' }}></wi-widget>
</wi-dashboard>
