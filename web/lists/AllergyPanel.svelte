<script lang="ts">
  import type { Allergies } from '../../src/medications/read/index.ts';
  import { Allergy } from '../components/index.ts';
  import { words } from '../state/index.ts';
  import SummaryPart from './SummaryPart.svelte';

  const { allergies }: { allergies: Allergies } = $props();
  const text = $derived(words.page.allergies);
  const withReactions = $derived(allergies.listed.filter(({ reactions }) => reactions.length));
</script>

{#snippet names()}
  <span>
    {#each allergies.listed as allergy, index (index)}{index ? ', ' : ''}<Allergy
        {allergy}
      />{/each}
  </span>
{/snippet}

<div data-allergies={allergies.state} data-tone={allergies.state === 'listed' ? 'avoid' : 'paused'}>
  <SummaryPart icon={allergies.state === 'listed' ? 'warning' : 'info'} title={text.title}>
    {#if allergies.state !== 'listed'}
      <p>{text[allergies.state]}</p>
    {:else if withReactions.length}
      <details>
        <summary>{@render names()}</summary>
        <ul>
          {#each withReactions as allergy, index (index)}<li>
              <Allergy {allergy} withReactions />
            </li>{/each}
        </ul>
      </details>
    {:else}
      <p>{@render names()}</p>
    {/if}
  </SummaryPart>
</div>

<style>
  summary {
    padding-block: 0.125rem 0.375rem;
  }

  p,
  ul {
    padding-block: 0.25rem 0.625rem;
  }
</style>
