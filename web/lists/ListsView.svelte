<script lang="ts">
  import { type Medicine, type Standing } from '../../src/medications/model/index.ts';
  import { headingOf } from '../../src/medications/wording/index.ts';
  import { CheckNotes, Heading, OldRecords, STANDING_ICONS } from '../components/index.ts';
  import { medicinesIn, words, type OpenChart } from '../state/index.ts';
  import { listSearch } from './on-demand.ts';
  import Changes from './Changes.svelte';
  import Summary from './Summary.svelte';
  import Entries from './Entries.svelte';

  const { open }: { open: OpenChart } = $props();
  const BELOW_SUMMARY = ['active', 'planned', 'historical'] as const;

  const isForNeed = ({ regimens }: Medicine): boolean =>
    regimens.length > 0 &&
    regimens.every(
      ([record]) =>
        record?.understood.length && record.understood.every(({ asNeeded }) => asNeeded),
    );
  const current = $derived(
    medicinesIn('active', open.lists).sort(
      (one, other) => Number(isForNeed(one)) - Number(isForNeed(other)),
    ),
  );
  const paused = $derived(medicinesIn('paused', open.lists));

  $effect(() => listSearch.loadSoon());
</script>

{#snippet heading(standing: Standing, count: number)}
  <Heading icon={STANDING_ICONS[standing]} text={headingOf(standing, words.catalogue)} {count} />
{/snippet}

<div class="stack"><Summary {open} /><Changes {open} /></div>
{#each open.cameEmpty ? [] : BELOW_SUMMARY as list (list)}
  {@const medicines = list === 'active' ? current : medicinesIn(list, open.lists)}
  <section class="stack" data-list={list} data-tone={list}>
    {#if list === 'historical' && medicines.length}
      <details>
        <summary>{@render heading(list, medicines.length)}</summary>
        <div class="stack">
          <p class="quiet">{words.page.list.past}</p>
          <Entries {open} {medicines} standing={list} />
        </div>
      </details>
    {:else}
      {@render heading(list, medicines.length)}
      {#if medicines.length}
        {#if list === 'active'}<OldRecords {current} />{/if}
        <Entries {open} {medicines} standing={list} />
      {:else if list === 'active'}
        <p class="card" hidden={paused.length > 0}>{open.emptyText}</p>
      {:else}
        <p class="quiet">
          {open.incomplete ? words.page.list.emptyPartial : words.page.list.empty}
        </p>
      {/if}
    {/if}
    {#if list === 'active'}<CheckNotes {open} />{/if}
    {#if list === 'active' && paused.length}
      <div class="stack paused" data-tone="paused">
        {@render heading('paused', paused.length)}
        <Entries {open} medicines={paused} standing="paused" />
      </div>
    {/if}
  </section>
{/each}

<style>
  .paused {
    margin-top: 1.25rem;
  }

  summary {
    justify-content: space-between;
    padding: 0.75rem var(--inset);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--card);
  }

  summary:hover {
    border-color: var(--edge);
  }

  [open] > summary {
    margin-bottom: 0.75rem;
  }
</style>
