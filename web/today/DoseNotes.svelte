<script lang="ts">
  import { withoutRepeats } from '../../src/medications/model/index.ts';
  import { Labelled, Note } from '../components/index.ts';
  import { words } from '../state/index.ts';
  import type { DayItem } from './day.ts';

  const { item, countedFrom }: { item: DayItem; countedFrom: string | undefined } = $props();

  // Those that withhold the dose stand with the directions.
  const notes = $derived(
    withoutRepeats(
      item.medicine.deciding.flatMap(({ otherNotes, language }) =>
        otherNotes.map((text) => ({ text, language })),
      ),
    ),
  );
</script>

{#if item.isFirst}
  {#if countedFrom}<Note kind="quiet" text={countedFrom} />{/if}
  {#if item.plan.state !== 'not-today'}<Labelled
      label={words.catalogue.dosage.day.note}
      texts={notes}
    />{/if}
{/if}
