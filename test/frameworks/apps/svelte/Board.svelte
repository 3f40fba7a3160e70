<script lang="ts">
  import 'widget-interface';
  import type { Column } from '../columns';
  import Counter from './Counter.svelte';

  interface Props {
    columns: Column[];
    onmoved: (widget: string, column: string) => void;
  }

  const { columns, onmoved }: Props = $props();
</script>

<wi-dashboard
  storage-key="home"
  onmove={({ detail }) => onmoved(detail.item.id, detail.to.parent.id)}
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
