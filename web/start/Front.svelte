<script lang="ts">
  import LaunchProblem from './LaunchProblem.svelte';
  import Start from './Start.svelte';

  const { onbusy }: { onbusy: (busy: boolean) => void } = $props();
</script>

<!-- What shows where there is no connection. -->
{#if document.documentElement.dataset.problem}<LaunchProblem />{:else}<Start {onbusy} />{/if}
