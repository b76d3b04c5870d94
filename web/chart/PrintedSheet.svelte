<script lang="ts">
  import { flushSync } from 'svelte';
  import type { OpenChart } from '../state/open-chart.svelte.ts';
  import { prefetch, sheet } from '../later.ts';

  const { open }: { open: OpenChart } = $props();

  /** Long enough for the list to have been painted. */
  const PREFETCH_DELAY_MS = 200;

  /** Never reset: phones lay the pages out after they have announced that printing is over. */
  let wanted = $state.raw(false);

  function drawNow(): void {
    wanted = true;
    flushSync();
  }

  $effect(() => {
    const paper = matchMedia('print');
    const timer = setTimeout(prefetch, PREFETCH_DELAY_MS);
    paper.onchange = onbeforeprint = drawNow;
    return () => {
      clearTimeout(timer);
      paper.onchange = onbeforeprint = null;
    };
  });
</script>

{#if wanted && sheet.component}
  <div class="paper-only"><sheet.component {open} /></div>
{/if}
