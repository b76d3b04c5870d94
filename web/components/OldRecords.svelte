<script lang="ts">
  import type { Medicine } from '../../src/medications/model/index.ts';
  import { nameOf } from '../../src/medications/wording/index.ts';
  import { words } from '../state/index.ts';
  import Note from './Note.svelte';

  /** An old chart is usually old throughout, so this is said once and not on each medicine. */
  const { current }: { current: readonly Medicine[] } = $props();

  const MOST_NAMED = 8;

  const text = $derived(words.page.list.old);
  const old = $derived(current.filter(({ flags }) => flags.includes('old-record')));
  const sentence = $derived.by(() => {
    if (old.length > 1 && old.length === current.length) return text.all;
    if (old.length > MOST_NAMED) return text.many(old.length);
    return text.named(old.map(({ lead }) => nameOf(lead, words.catalogue).text).join('; '));
  });
</script>

{#if old.length}<div data-old-records>
    <Note icon="info" text="{sentence} {text.advice}" />
  </div>{/if}
