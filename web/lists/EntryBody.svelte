<script lang="ts">
  import type { Medicine, Standing } from '../../src/medications/model/index.ts';
  import {
    markOf,
    nameOf,
    otherNamesOf,
    reasonsOf,
    sourcesOf,
  } from '../../src/medications/wording/index.ts';
  import { Deferred, Labelled, Regimens, Status, Warnings } from '../components/index.ts';
  import { words, type OpenChart } from '../state/index.ts';
  import { entryDetails } from './on-demand.ts';
  import Supply from './Supply.svelte';

  const { open, medicine, standing }: { open: OpenChart; medicine: Medicine; standing: Standing } =
    $props();

  let isOpen = $state.raw(false);

  const { entry, labelled } = $derived(words.page);
  // A prohibition's reason is not what the medicine is for.
  const mayProhibit = $derived(medicine.deciding.some(({ doNotPerform }) => doNotPerform));
  const marks = $derived([
    ...medicine.findings.flatMap((finding) => markOf(finding, words.catalogue) ?? []),
    ...(open.chart.parts ? sourcesOf(medicine) : []),
  ]);
</script>

<Labelled label={entry.otherNames} texts={otherNamesOf(medicine, words.catalogue)} />
{#if standing === 'active'}
  <Warnings {medicine} />
  <Regimens {medicine} {standing} />
  <Status {medicine} next={open.successors.get(medicine)} />
{:else}
  <Status {medicine} />
  <Warnings {medicine} />
  {#if standing !== 'historical'}<Regimens {medicine} {standing} />{/if}
{/if}
{#if standing !== 'historical'}<Supply {medicine} mayLackFills={open.mayLackFills} />{/if}
<div class="foot">
  <div class="about">
    <Labelled
      label={entry[mayProhibit ? 'reason' : 'for']}
      texts={reasonsOf(medicine, words.catalogue)}
    />
    {#if marks.length}<p class="quiet">{marks.join(' · ')}</p>{/if}
  </div>
  <details ontoggle={(event) => (isOpen = event.currentTarget.open)}>
    <summary aria-label={labelled(entry.more, nameOf(medicine.lead, words.catalogue).text)}>
      {entry.more}
    </summary>
    {#if isOpen}
      <Deferred part={entryDetails}>
        {#snippet children(Details)}<Details chart={open.chart} {medicine} />{/snippet}
      </Deferred>
    {/if}
  </details>
</div>

<style>
  .foot {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.75rem;
    align-items: center;
    margin-top: -0.375rem;
  }

  .about {
    flex: 1 1 9rem;
    min-width: 0;
    padding-block: 0.375rem;
  }

  .foot summary {
    justify-content: end;
    min-height: 2.5rem;
    color: var(--accent);
    font-size: var(--small);
    font-weight: 600;
    user-select: none;
  }

  summary:hover {
    text-decoration: underline;
  }

  details[open] {
    flex-basis: 100%;
    min-width: 0;
    padding-bottom: 0.75rem;
  }

  .foot [open] > summary {
    justify-content: start;
  }
</style>
