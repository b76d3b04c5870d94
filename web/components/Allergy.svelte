<script lang="ts">
  import type { Allergy } from '../../src/medications/read/index.ts';
  import { words } from '../state/index.ts';

  const { allergy, withReactions }: { allergy: Allergy; withReactions?: boolean } = $props();
  const { name, reactions, notes, language } = $derived(allergy);
  const text = $derived(words.page.allergies);
  const signs = $derived(withReactions && reactions.length ? ` – ${reactions.join(', ')}` : '');
  const remarks = $derived(
    notes.length ? ` (${notes.map((note) => text.notes[note]).join(', ')})` : '',
  );
</script>

<b lang={name && language}>{name ?? text.unnamed}</b><span lang={language}>{signs}</span>{remarks}

<style>
  b {
    font-weight: 650;
  }
</style>
