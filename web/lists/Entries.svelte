<script lang="ts">
  import type { Medicine } from '../../src/medications/medicine.ts';
  import type { Standing } from '../../src/medications/standing.ts';
  import { listSearch } from '../later.ts';
  import Paged from '../shell/Paged.svelte';
  import type { OpenChart } from '../state/open-chart.svelte.ts';
  import Entry from './Entry.svelte';

  const { open, medicines, standing }: { open: OpenChart; medicines: Medicine[]; standing: Standing } = $props();

  /** A longer past is one to search rather than to read, and starts with a screenful as search results do. */
  const LONGEST_PAST = 150;
  const LONGEST_LIST = 300;
  const SCREENFUL = 5;
  const SEARCHABLE_FROM = 25;

  let found = $state.raw<readonly Medicine[]>();

  const startsShort = $derived(found || (standing === 'historical' && medicines.length > LONGEST_PAST));
</script>

{#if listSearch.component && (standing === 'historical' || medicines.length >= SEARCHABLE_FROM)}
  <listSearch.component {medicines} onfound={(latest) => (found = latest)} />
{/if}
<Paged items={found ?? medicines} first={startsShort ? SCREENFUL : LONGEST_LIST}>
  {#snippet children(shown)}
    <div class="stack">
      {#each shown as medicine (medicine.key)}<Entry {open} {medicine} {standing} />{/each}
    </div>
  {/snippet}
</Paged>
