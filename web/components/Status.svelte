<script lang="ts">
  import type { Medicine } from '../../src/medications/model/index.ts';
  import { words } from '../state/index.ts';
  import { datesOf } from './dates.ts';

  /** `next` is the planned entry that takes its place. */
  const { medicine, next }: { medicine: Medicine; next?: Medicine | undefined } = $props();
  const { list, why, period, lead, regimens } = $derived(medicine);

  /** Our wording of a dosage with dates of its own already gives them, and so do a taper's steps. */
  const areInDirections = $derived(
    regimens.some(([record]) =>
      record?.dosages.some(
        ({ timing, sequence }) =>
          (!record.written.length && timing.bounds) ||
          (period.start && timing.length && (sequence ?? 0) > 1),
      ),
    ),
  );
  // A course is counted from its dates. When a long-term medicine began matters less.
  const shown = $derived(list === 'active' && !lead.courseDays ? { end: period.end } : period);
  const dates = $derived(
    list === 'review' || (list === 'active' && areInDirections) ? '' : datesOf(shown),
  );
  const changesOn = $derived(list === 'active' ? next?.period.start : undefined);
</script>

{#if list !== 'active' && why !== 'starts-later'}<p class="why">
    {words.catalogue.lists.why[why]}
  </p>{/if}
{#if changesOn}
  <p class="changes">{words.page.entry.changesOn(words.date(changesOn))}</p>
{:else if dates}
  <p class="quiet">{dates}</p>
{/if}

<style>
  .why {
    color: var(--tone);
    font-weight: 600;
  }

  :global([data-tone='historical']) .why {
    font-weight: 400;
  }

  .changes {
    color: var(--later);
    font-size: var(--small);
    font-weight: 600;
  }
</style>
