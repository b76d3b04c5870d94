<script lang="ts">
  import type { Medicine } from '../../src/medications/medicine.ts';
  import type { Standing } from '../../src/medications/standing.ts';
  import { listSearch } from '../later.ts';
  import Paged from '../shell/Paged.svelte';
  import type { OpenChart } from '../state/open-chart.svelte.ts';
  import Entry from './Entry.svelte';

  const { open, medicines, standing }: { open: OpenChart; medicines: Medicine[]; standing: Standing } = $props();

  /** More than a lifetime's different medicines. After a search fewer are drawn, so that typing stays quick. */
  const DRAWN_AT_FIRST = 200;
  const DRAWN_AFTER_SEARCH = 12;
  const SEARCHABLE_FROM = 25;

  let found = $state.raw<readonly Medicine[]>();
</script>

{#if listSearch.component && (standing === 'historical' || medicines.length >= SEARCHABLE_FROM)}
  <listSearch.component {medicines} onfound={(latest) => (found = latest)} />
{/if}
<Paged items={found ?? medicines} first={found ? DRAWN_AFTER_SEARCH : DRAWN_AT_FIRST}>
  {#snippet children(shown)}
    <div class="stack">
      {#each shown as medicine (medicine.key)}<Entry {open} {medicine} {standing} />{/each}
    </div>
  {/snippet}
</Paged>
