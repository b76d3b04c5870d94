<script lang="ts">
  import type {
    Day,
    MedicationRecord,
    Medicine,
    Standing,
  } from '../../src/medications/model/index.ts';
  import { frameOf } from '../../src/medications/wording/index.ts';
  import { clock, words } from '../state/index.ts';
  import { datesOf } from './dates.ts';
  import Directions from './Directions.svelte';
  import Paged from './Paged.svelte';

  interface Props {
    medicine: Medicine;
    standing: Standing;
    brief?: boolean;
    /** The day on view, if it is not today. */
    day?: Day;
    /** For paper: shows every regimen, and marks no step as "now", since a sheet is read for weeks. */
    all?: boolean;
  }

  const { medicine, standing, brief, day, all }: Props = $props();
  const { regimens } = $derived(medicine);
  const text = $derived(words.page.entry);

  /** Where there are several, each carries its own dates. */
  function labelOf([record]: readonly MedicationRecord[], index: number): string | undefined {
    const frame = frameOf(record, standing, words.catalogue);
    if (regimens.length === 1) return frame;
    return [frame ?? text.option(index + 1), datesOf(record?.period ?? {})]
      .filter(Boolean)
      .join(' · ');
  }
</script>

{#if regimens.length}
  <Paged items={regimens} first={all ? Infinity : 8}>
    {#snippet children(shown)}
      <div class="stack tight">
        {#each shown as records, index (index)}
          <Directions
            marksNow={!all}
            {records}
            {brief}
            today={standing === 'active' ? (day ?? clock.today) : undefined}
            frame={labelOf(records, index)}
          />
        {/each}
      </div>
    {/snippet}
  </Paged>
{:else if standing === 'active'}
  <p>
    {medicine.lead.directionsHandedOver
      ? words.catalogue.lists.supply.directionsHandedOver
      : text.noDirections}
  </p>
{/if}
