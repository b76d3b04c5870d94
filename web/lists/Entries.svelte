<script lang="ts">
  import { nameOf, reasonsOf } from '../../src/medications/index.ts';
  import type { Medicine } from '../../src/medications/medicine.ts';
  import type { Standing } from '../../src/medications/standing.ts';
  import Paged from '../shell/Paged.svelte';
  import { fold, matching } from '../shell/search.ts';
  import SearchBox from '../shell/SearchBox.svelte';
  import type { OpenChart } from '../state/open-chart.svelte.ts';
  import { words } from '../state/words.svelte.ts';
  import Entry from './Entry.svelte';

  const { open, medicines, standing }: { open: OpenChart; medicines: Medicine[]; standing: Standing } = $props();

  /** More than a lifetime's different medicines. After a search fewer are drawn, so that typing stays quick. */
  const DRAWN_AT_FIRST = 200;
  const DRAWN_AFTER_SEARCH = 12;
  const SEARCHABLE_FROM = 25;

  let query = $state.raw<string>();

  const isSearchable = $derived(standing === 'historical' || medicines.length >= SEARCHABLE_FROM);
  const folded = $derived(
    medicines.map((medicine) => {
      const names = medicine.history.map(({ record }) => nameOf(record, words.catalogue));
      const texts = [...names, ...reasonsOf(medicine, words.catalogue)].map(({ text }) => text);
      return fold([...new Set(texts)].join(' '));
    }),
  );
  const found = $derived(query ? matching(medicines, folded, query) : medicines);
</script>

{#if standing !== 'active'}<p class="quiet">{words.page.list.intros[standing]}</p>{/if}
{#if isSearchable}
  <SearchBox
    label={words.page.list.search}
    found={query ? found.length : undefined}
    onsearch={(typed) => (query = typed)}
  />
{/if}
<Paged items={found} first={query === undefined ? DRAWN_AT_FIRST : DRAWN_AFTER_SEARCH}>
  {#snippet children(shown)}
    <div class="stack">
      {#each shown as medicine (medicine.key)}<Entry {open} {medicine} {standing} />{/each}
    </div>
  {/snippet}
</Paged>
