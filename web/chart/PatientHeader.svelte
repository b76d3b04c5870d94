<script lang="ts">
  import { originOf } from '../components/index.ts';
  import { words, type OpenChart } from '../state/index.ts';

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
