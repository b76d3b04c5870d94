<script lang="ts">
  import type { Medicine, Standing } from '../../src/medications/model/index.ts';
  import { nameOf } from '../../src/medications/wording/index.ts';
  import { words, type OpenChart } from '../state/index.ts';
  import EntryBody from './EntryBody.svelte';

  const { open, medicine, standing }: { open: OpenChart; medicine: Medicine; standing: Standing } =
    $props();
  const name = $derived(nameOf(medicine.lead, words.catalogue));
</script>

<article class="stack tight {standing}" data-key={medicine.key}>
  <h3 lang={name.language}>{name.text}</h3>
  <div class="stack tight"><EntryBody {open} {medicine} {standing} /></div>
</article>

<style>
  article {
    padding: 0.75rem var(--inset) 0;
  }

  article:not(:first-child) {
    border-top: 1px solid var(--line);
  }

  /* A very long list lays out only what is near the screen. */
  article:nth-child(n + 31),
  .historical:nth-child(n + 7) {
    content-visibility: auto;
    contain-intrinsic-block-size: auto 9rem;
  }

  @media (width > 48em) {
    article {
      grid-template-columns: minmax(0, 5fr) minmax(0, 9fr);
      column-gap: 1.25rem;
    }
  }
</style>
