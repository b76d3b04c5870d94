<script lang="ts">
  import { detailsOf } from '../../src/medications/details/index.ts';
  import { groupBy, type Chart, type MedicationRecord } from '../../src/medications/model/index.ts';
  import { words } from '../state/index.ts';
  import Markdown from './Markdown.svelte';

  const { records, chart }: { records: readonly MedicationRecord[]; chart: Chart } = $props();
  const byLabel = $derived(groupBy(detailsOf(records, chart, words.whole), ({ label }) => label));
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
