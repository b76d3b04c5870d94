<script lang="ts" generics="Part">
  import type { Snippet } from 'svelte';
  import { words, type OnDemand } from '../state/index.ts';

  const { part, children }: { part: OnDemand<Part>; children: Snippet<[Part]> } = $props();

  $effect(() => part.load());
</script>

{#if part.component}
  {@render children(part.component)}
{:else if part.failed}
  <p role="alert">{words.page.partFailed}</p>
  <button onclick={() => location.reload()}>{words.page.reload}</button>
{:else}
  <p class="quiet">{words.page.wait}</p>
{/if}
