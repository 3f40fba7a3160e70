<script lang="ts">
  import type { Column } from '../columns';
  import { given, moved } from '../page';
  import Board from './Board.svelte';
  import Catalogue from './Catalogue.svelte';
  import FlatBoard from './FlatBoard.svelte';
  import OwnedBoard from './OwnedBoard.svelte';

  let columns = $state(given.columns);

  export function setColumns(next: Column[]) {
    columns = next;
  }
</script>

{#if given.kind === 'components'}
  <Catalogue />
{:else if given.kind === 'flat'}
  <FlatBoard widgets={columns[0].widgets} />
{:else if given.kind === 'owned'}
  <OwnedBoard bind:columns />
{:else}
  <Board {columns} onmoved={moved} />
{/if}
