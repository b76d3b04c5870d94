<script lang="ts">
  import type { Visit } from '../state/index.ts';
  import LaunchProblem from './LaunchProblem.svelte';
  import Start from './Start.svelte';
  import VisitEnded from './VisitEnded.svelte';

  const { visit, onbusy }: { visit: Visit | undefined; onbusy: (busy: boolean) => void } = $props();
</script>

<!-- What shows where there is no live connection. -->
{#if visit?.ending}
  <VisitEnded ending={visit.ending} onretry={() => visit.load()} />
{:else if document.documentElement.dataset.problem}
  <LaunchProblem />
{:else}
  <Start {onbusy} />
{/if}
