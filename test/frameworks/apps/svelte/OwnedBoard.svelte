<script lang="ts">
  import 'widget-interface';
  import { arrange, type Column } from '../columns';
  import Counter from './Counter.svelte';

  let { columns = $bindable() }: { columns: Column[] } = $props();
</script>

<wi-dashboard
  onbeforechange={(event) => {
    if (!['move', 'remove'].includes(event.detail.action)) return;
    event.preventDefault();
    columns = arrange(columns, event.detail.layout);
  }}
>
  <wi-row id="main">
    {#each columns as column (column.id)}
      <wi-column id={column.id}>
        {#each column.widgets as { id, heading } (id)}
          <wi-widget {id} {heading}><Counter /></wi-widget>
        {/each}
      </wi-column>
    {/each}
  </wi-row>
</wi-dashboard>
