<script lang="ts">
  import { nameOf, reasonsOf } from '../../src/medications/index.ts';
  import type { Medicine } from '../../src/medications/medicine.ts';
  import { wordDose, type Dose } from '../../src/medications/schedule/index.ts';
  import Flags from '../lists/Flags.svelte';
  import Labelled from '../lists/Labelled.svelte';
  import Regimens from '../lists/Regimens.svelte';
  import { words } from '../state/words.svelte.ts';

  const { medicine, doses }: { medicine: Medicine; doses: readonly Dose[] } = $props();
  const name = $derived(nameOf(medicine.lead, words.catalogue));
</script>

<li class="stack tight">
  <h4 lang={name.language}>{name.text}</h4>
  {#each doses.map((dose) => wordDose(dose, words.catalogue)) as { text, time }, index (index)}
    <p class="row dose"><b>{text || words.views.today.noAmount}</b> {time}</p>
  {/each}
  <div class="stack tight {doses.length ? 'quiet' : ''}">
    <Labelled label={words.page.entry.for} texts={reasonsOf(medicine, words.catalogue)} />
    <Regimens {medicine} standing="active" brief />
  </div>
  <Flags {medicine} urgentOnly />
</li>

<style>
  li {
    padding: 0.875rem var(--inset);
    border-top: 1px solid var(--line);
  }

  h4 {
    font-size: var(--body);
  }

  .dose {
    gap: 0.125rem 0.5rem;
  }

  b {
    padding: 0.125rem 0.625rem;
    border: 1px solid transparent;
    border-radius: 8px;
    background: var(--accent-wash);
    color: var(--accent);
    font-size: var(--large);
  }
</style>
