<script lang="ts">
  import type { Allergy } from '../../src/medications/read/index.ts';
  import { allergyNameOf, allergyRemarksOf } from '../../src/medications/wording/index.ts';
  import { words } from '../state/index.ts';

  const { allergy, withReactions }: { allergy: Allergy; withReactions?: boolean } = $props();
  const { name, reactions, notes, language } = $derived(allergy);
  const text = $derived(words.page.allergies);
  const signs = $derived(
    [...(withReactions ? reactions : []), ...allergyRemarksOf(allergy)].join(', '),
  );
  const remarks = $derived(
    notes.length ? ` (${notes.map((note) => text.notes[note]).join(', ')})` : '',
  );
</script>

<b lang={name && language}>{allergyNameOf(allergy, words.catalogue)}</b><span lang={language}>
  {signs && ` – ${signs}`}
</span>{remarks}

<style>
  b {
    font-weight: 650;
  }
</style>
