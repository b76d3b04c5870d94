<script lang="ts">
  import type { MedicationRecord } from '../../src/medications/model/index.ts';
  import { directionsOf } from '../../src/medications/wording/index.ts';
  import { words } from '../state/index.ts';
  import Note from './Note.svelte';

  interface Props {
    records: readonly MedicationRecord[];
    /** Says how the directions are to be read, where they are not simply to be followed. */
    frame: string | undefined;
    /** Leaves our wording out where the author's is complete. */
    brief?: boolean | undefined;
  }

  const { records, frame, brief }: Props = $props();
  const { written, worded, cautions, oursLeads } = $derived(directionsOf(records, words.catalogue));
  // A sentence that is a caution as well stands once, as the caution.
  const ours = $derived(
    brief && !oursLeads ? [] : worded.filter((one) => !cautions.some(({ text }) => text === one)),
  );
</script>

{#if written.length || worded.length || cautions.length}
  <div class="stack tight {frame ? 'framed' : ''}">
    {#if frame}<p class="label">{frame}</p>{/if}
    {#each written as { text, language }, index (index)}<p class="verbatim" lang={language}>
        {text}
      </p>{/each}
    {#each ours as sentence, index (index)}
      <p class="ours {oursLeads ? '' : 'quiet'}">
        <span>{sentence}</span><small hidden={index < ours.length - 1}>
          {` ${words.page.entry.ours}`}
        </small>
      </p>
    {/each}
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

  .label {
    color: var(--tone);
  }

  span {
    margin-inline-end: 0.4em;
  }

  small:not([hidden]) {
    display: inline-block;
    padding-inline: 0.45em;
    border: 1px solid var(--line);
    border-radius: 1em;
    color: var(--quiet);
    font-size: 0.8125rem;
  }
</style>
