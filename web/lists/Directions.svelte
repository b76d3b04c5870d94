<script lang="ts">
  import { directionsOf } from '../../src/medications/index.ts';
  import type { MedicationRecord } from '../../src/medications/record.ts';
  import Note from '../shell/Note.svelte';
  import { words } from '../state/words.svelte.ts';

  interface Props {
    records: readonly MedicationRecord[];
    /** Says how the directions are to be read, where they are not simply to be followed. */
    frame: string | undefined;
    /** Leaves our wording out where the author's is complete. */
    brief?: boolean | undefined;
  }

  const { records, frame, brief }: Props = $props();
  const { written, worded, cautions, oursLeads } = $derived(directionsOf(records, words.catalogue));
</script>

{#if written.length || worded.length || cautions.length}
  <div class="directions stack tight {frame ? 'framed' : ''}">
    {#if frame}<p class="label">{frame}</p>{/if}
    {#each written as { text, language }, index (index)}<p class="verbatim" lang={language}>{text}</p>{/each}
    {#if worded.length && (oursLeads || !brief)}
      <p class="verbatim ours {oursLeads ? '' : 'quiet'}">
        <span class="label">{words.page.labelled(words.page.entry.ours, '')}</span>{worded.join('\n')}
      </p>
    {/if}
    {#each cautions as { text }, index (index)}<Note icon="warning" kind="caution" {text} />{/each}
  </div>
{/if}

<style>
  .framed {
    padding: 0.625rem 0.75rem;
    border-radius: 10px;
    background: var(--wash);
    font-size: var(--small);
  }

  .framed > .label {
    color: var(--tone);
  }

  .ours .label {
    font-weight: 400;
    font-style: italic;
  }
</style>
