<script lang="ts">
  import { onDay } from '../../src/medications/model/index.ts';
  import { frameOf } from '../../src/medications/wording/index.ts';
  import { Directions } from '../components/index.ts';
  import { words } from '../state/index.ts';
  import type { Phase } from './phases.ts';

  const { phase, withDirections }: { phase: Phase; withDirections?: boolean } = $props();

  const text = $derived(words.views.timeline);
  const { record, standing, start, recorded, end, ongoing, changed, steps } = $derived(phase);
  const from = $derived(
    start
      ? text.from(words.date(start))
      : recorded
        ? text.recorded(words.date(recorded))
        : text.noStart,
  );
  const until = $derived(end ? text.until(words.date(end)) : ongoing ? text.open : text.noEnd);
</script>

<div class="stack tight" data-tone={standing}>
  <p class="quiet">{from}, {until}{changed ? ` · ${text.change}` : ''}</p>
  {#if steps.length}<p class="quiet">
      {words.page.labelled(text.steps, steps.map((day) => words.date(onDay(day))).join(', '))}
    </p>{/if}
  {#if withDirections}<Directions
      records={[record]}
      frame={frameOf(record, standing, words.catalogue)}
      brief
    />{/if}
</div>
