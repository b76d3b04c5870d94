<script lang="ts">
  import type { Medicine, Standing } from '../../src/medications/model/index.ts';
  import { listSearch } from './on-demand.ts';
  import { Paged } from '../components/index.ts';
  import type { OpenChart } from '../state/index.ts';
  import Entry from './Entry.svelte';

  const {
    open,
    medicines,
    standing,
  }: { open: OpenChart; medicines: Medicine[]; standing: Standing } = $props();

  /** A longer past is one to search rather than to read, and starts with a screenful as search results do. */
  const LONGEST_PAST = 150;
  const LONGEST_LIST = 300;
  const SCREENFUL = 5;
  const SEARCHABLE_FROM = 25;

  let found = $state.raw<readonly Medicine[]>();

  const startsShort = $derived(
    found || (standing === 'historical' && medicines.length > LONGEST_PAST),
  );
</script>

{#if listSearch.component && (standing === 'historical' || medicines.length >= SEARCHABLE_FROM)}
  <listSearch.component {medicines} onfound={(latest) => (found = latest)} />
{/if}
<Paged items={found ?? medicines} first={startsShort ? SCREENFUL : LONGEST_LIST}>
  {#snippet children(shown)}
    <div class="entries {standing}">
      {#each shown as medicine (medicine.key)}<Entry {open} {medicine} {standing} />{/each}
    </div>
  {/snippet}
</Paged>

<style>
  .entries:has(:global(article)) {
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--card);
  }

  .entries:is(.paused, .planned):has(:global(article)) {
    border: 1px dashed var(--tone);
  }
</style>
