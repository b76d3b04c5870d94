<script lang="ts">
  import type { Medicine, Standing } from '../../src/medications/model/index.ts';
  import { nameOf } from '../../src/medications/wording/index.ts';
  import { words, type OpenChart } from '../state/index.ts';
  import EntryBody from './EntryBody.svelte';

  const { open, medicine, standing }: { open: OpenChart; medicine: Medicine; standing: Standing } =
    $props();
  const name = $derived(nameOf(medicine.lead, words.catalogue));
</script>

<article>
  <details>
    <summary><h3 lang={name.language}>{name.text}</h3></summary>
    <div class="stack tight"><EntryBody {open} {medicine} {standing} /></div>
  </details>
</article>

<style>
  h3 {
    padding-block: 0.25rem 0.375rem;
    font-size: var(--body);
  }
</style>
