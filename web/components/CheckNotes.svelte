<script lang="ts">
  import type { Medicine } from '../../src/medications/model/index.ts';
  import { checkNotesOf } from '../../src/medications/wording/index.ts';
  import { words, type OpenChart } from '../state/index.ts';
  import Note from './Note.svelte';

  const {
    open,
    medicines = open.lists.medicines,
  }: { open: OpenChart; medicines?: readonly Medicine[] } = $props();

  const notes = $derived(
    checkNotesOf(
      { medicines, allergies: open.allergies.listed, interactions: open.interactions },
      words.catalogue,
    ),
  );
</script>

{#if notes.length}
  <div class="stack tight" data-check-notes>
    {#each notes as text (text)}<Note icon="info" {text} />{/each}
  </div>
{/if}
