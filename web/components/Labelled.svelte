<script lang="ts">
  import type { RecordText } from '../../src/medications/model/index.ts';
  import { words } from '../state/index.ts';

  const { label, texts }: { label: string; texts: readonly RecordText[] } = $props();
</script>

{#if texts.length}
  <p class="quiet">
    {words.page.labelled(label, '')}
    {#each texts as { text, language }, index (index)}{index ? ', ' : ''}<span lang={language}>
        {text}
      </span>{/each}
  </p>
{/if}
