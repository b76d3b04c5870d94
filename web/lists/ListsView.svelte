<script lang="ts">
  import { LISTS, type Standing } from '../../src/medications/model/index.ts';
  import { headingOf } from '../../src/medications/wording/index.ts';
  import { AllergyPanel, Heading, STANDING_ICONS } from '../components/index.ts';
  import { medicinesIn, words, type OpenChart } from '../state/index.ts';
  import { listSearch } from './on-demand.ts';
  import Entries from './Entries.svelte';

  const { open }: { open: OpenChart } = $props();
  const paused = $derived(medicinesIn('paused', open.lists));

  $effect(() => listSearch.loadSoon());
</script>

{#snippet heading(standing: Standing, count: number)}
  <!-- Beside "Do not take", a number would read as a dose. -->
  <Heading
    icon={STANDING_ICONS[standing]}
    text={headingOf(standing, words.catalogue)}
    count={standing === 'avoid' ? 0 : count}
  />
{/snippet}

<AllergyPanel allergies={open.allergies} />
{#each open.cameEmpty ? [] : LISTS as list (list)}
  {@const medicines = medicinesIn(list, open.lists)}
  {#if medicines.length || (list !== 'avoid' && list !== 'review')}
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
          <Entries {open} {medicines} standing={list} />
        {:else if list === 'active'}
          <p class="card" hidden={paused.length > 0}>{open.emptyText}</p>
        {:else}
          <p class="quiet">
            {open.incomplete ? words.page.list.emptyPartial : words.page.list.empty}
          </p>
        {/if}
      {/if}
      {#if list === 'active' && paused.length}
        <div class="stack paused" data-tone="paused">
          {@render heading('paused', paused.length)}
          <Entries {open} medicines={paused} standing="paused" />
        </div>
      {/if}
    </section>
  {/if}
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
