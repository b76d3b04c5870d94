<script lang="ts">
  import type { Allergies } from '../../src/medications/read/index.ts';
  import { words } from '../state/index.ts';

  const { allergies }: { allergies: Allergies } = $props();
  const text = $derived(words.page.allergies);
</script>

<div class="card stack tight" data-allergies={allergies.state}>
  <h2>{text.title}</h2>
  {#if allergies.state === 'listed'}
    <ul>
      {#each allergies.listed as { name, reactions, notes, language }, index (index)}
        <li>
          <b lang={name && language}>{name ?? text.unnamed}</b>
          <span lang={language}>{reactions.length ? `– ${reactions.join(', ')}` : ''}</span>
          {notes.length ? `(${notes.map((note) => text.notes[note]).join(', ')})` : ''}
        </li>
      {/each}
    </ul>
  {:else}
    <p>{text[allergies.state]}</p>
  {/if}
</div>

<style>
  div {
    padding-block: 0.875rem;
  }

  h2 {
    color: var(--quiet);
    font-size: var(--small);
    letter-spacing: 0;
  }

  b {
    font-weight: 650;
  }

  [data-allergies='listed'] h2 {
    color: var(--danger);
  }
</style>
