<script lang="ts">
  import type { MedicationRecord, Medicine, Standing } from '../../src/medications/model/index.ts';
  import { frameOf } from '../../src/medications/wording/index.ts';
  import { words } from '../state/index.ts';
  import { datesOf } from './dates.ts';
  import Directions from './Directions.svelte';
  import Paged from './Paged.svelte';

  interface Props {
    medicine: Medicine;
    standing: Standing;
    brief?: boolean;
    /** Paper has no "show more". */
    all?: boolean;
  }

  const { medicine, standing, brief, all }: Props = $props();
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
          <Directions {records} {brief} frame={labelOf(records, index)} />
        {/each}
      </div>
    {/snippet}
  </Paged>
{:else if standing === 'active'}
  <p>{text.noDirections}</p>
{/if}
