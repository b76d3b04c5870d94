<script lang="ts">
  import { flushSync } from 'svelte';
  import type { OpenChart } from '../state/open-chart.svelte.ts';
  import { sheet } from './views.ts';

  const { open }: { open: OpenChart } = $props();

  const PREFETCH_DELAY_MS = 50;

  /** Never reset: phones lay the pages out after they have announced that printing is over. */
  let wanted = $state.raw(false);

  function drawNow(): void {
    wanted = true;
    flushSync();
  }

  // Printing waits for no download, so the sheet is fetched as soon as the list has been painted.
  $effect(() => {
    const paper = matchMedia('print');
    const timer = setTimeout(() => sheet.load(), PREFETCH_DELAY_MS);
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
