<script lang="ts">
  import { flushSync } from 'svelte';
  import type { OpenChart } from '../state/index.ts';
  import { sheet } from './later.ts';

  const { open }: { open: OpenChart } = $props();

  /** Never reset: phones lay the pages out after they have announced that printing is over. */
  let wanted = $state.raw(false);

  function drawNow(): void {
    wanted = true;
    flushSync();
  }

  // Printing waits for no download.
  $effect(() => sheet.loadSoon());

  $effect(() => {
    const paper = matchMedia('print');
    paper.onchange = onbeforeprint = drawNow;
    return () => {
      paper.onchange = onbeforeprint = null;
    };
  });
</script>

{#if wanted && sheet.component}
  <div class="paper-only"><sheet.component {open} /></div>
{/if}
