<script lang="ts">
  import { Heading, Paged } from '../components/index.ts';
  import { clock, words, type OpenChart } from '../state/index.ts';
  import Axis from './Axis.svelte';
  import Legend from './Legend.svelte';
  import { phasesOf } from './phases.ts';
  import { isOutside, RANGES, scaleOf, type Range } from './scale.ts';
  import TimelineRow from './TimelineRow.svelte';

  const { open }: { open: OpenChart } = $props();

  let range = $state.raw<Range>('all');

  const text = $derived(words.views.timeline);
  const rows = $derived(
    open.lists.medicines
      .map((medicine) => ({ medicine, phases: phasesOf(medicine) }))
      .filter(({ phases }) => phases.length),
  );
  const scale = $derived(
    scaleOf(
      range,
      rows.flatMap(({ phases }) => phases),
      clock.today,
    ),
  );
  const inRange = $derived(
    rows.filter(({ phases }) => !phases.every((phase) => isOutside(phase, scale))),
  );
</script>

<section class="stack">
  <Heading icon="timeline" text={words.page.tabs.timeline} />
  <p class="quiet">{text.lead}</p>
  {#if rows.length}
    <div class="row" role="group" aria-label={text.range}>
      {#each RANGES as name (name)}
        <button
          class="range {name === range ? 'primary' : ''}"
          aria-pressed={name === range}
          onclick={() => (range = name)}
        >
          {text.ranges[name]}
        </button>
      {/each}
    </div>
    <Legend />
    <div class="card stack">
      <Paged items={inRange} first={40}>
        {#snippet children(shown)}
          <table aria-label={words.page.tabs.timeline}>
            <thead>
              <tr>
                <th scope="col"><span class="unseen">{words.views.sheet.medicine}</span></th>
                <th scope="col"><span class="unseen">{text.periods}</span><Axis {scale} /></th>
              </tr>
            </thead>
            <tbody>
              {#each shown as { medicine, phases } (medicine.key)}<TimelineRow
                  {medicine}
                  {phases}
                  {scale}
                />{/each}
            </tbody>
          </table>
        {/snippet}
      </Paged>
    </div>
    <p class="quiet" role="status">
      {inRange.length < rows.length ? text.outside(rows.length - inRange.length) : ''}
    </p>
  {:else}
    <p class="card">{open.emptyText}</p>
  {/if}
</section>

<style>
  .card {
    padding-block: 0.5rem;
  }

  thead {
    position: sticky;
    top: 0;
    background: var(--card);
  }

  table :global(tr) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.375rem 1.25rem;
  }

  button.range {
    padding-inline: 0.75rem;
    font-size: var(--small);
  }

  @media (forced-colors: active) {
    .primary {
      border-width: 3px;
    }
  }

  @media (width > 44em) {
    table :global(tr) {
      grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
    }
  }
</style>
