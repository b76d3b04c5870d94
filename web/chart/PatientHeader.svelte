<script lang="ts">
  import type { OpenChart } from '../state/open-chart.svelte.ts';
  import { words } from '../state/words.svelte.ts';
  import { originOf } from './origin.ts';

  const { open }: { open: OpenChart } = $props();
</script>

<div class="stack tight">
  <h1>{open.patient?.name ?? words.page.title}</h1>
  <p class="row quiet">
    {#each originOf(open) as fact (fact)}<span>{`${fact} `}</span>{/each}
  </p>
</div>

<style>
  .row {
    gap: 0 1.25rem;
  }
</style>
