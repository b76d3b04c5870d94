<script lang="ts">
  import { groupBy } from '../../src/medications/grouping.ts';
  import { detailsOf } from '../../src/medications/profiles/details.ts';
  import type { Chart, MedicationRecord } from '../../src/medications/record.ts';
  import { words } from '../state/words.svelte.ts';
  import Markdown from './Markdown.svelte';

  const { records, chart }: { records: readonly MedicationRecord[]; chart: Chart } = $props();
  const byLabel = $derived(groupBy(detailsOf(records, chart, words.catalogue), ({ label }) => label));
</script>

{#if byLabel.size}
  <dl>
    {#each byLabel as [label, details] (label)}
      <div>
        <dt>{label}</dt>
        {#each details as { value, markdown, language }, index (index)}
          {#if markdown}
            <dd lang={language}><Markdown text={value} /></dd>
          {:else}
            <dd class="verbatim" lang={language}>{value}</dd>
          {/if}
        {/each}
      </div>
    {/each}
  </dl>
{/if}
