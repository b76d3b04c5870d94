<script lang="ts">
  import { LANGUAGES, ownNameOf } from '../../src/languages/index.ts';
  import { words, type Visit } from '../state/index.ts';

  const { visit }: { visit: Visit } = $props();

  function choose({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    words.choose(select.value).catch(() => (select.value = words.catalogue.language));
  }
</script>

<header>
  <div class="row">
    <p class="brand"><img src="/icon.svg" alt="" /><span>Medlist</span></p>
    <select aria-label={words.page.language} onchange={choose}>
      {#each LANGUAGES as language (language)}
        <option value={language} lang={language} selected={language === words.catalogue.language}>
          {ownNameOf(language)}
        </option>
      {/each}
    </select>
    {#if visit.connection}
      <button onclick={() => visit.signOut()}>{words.page.signOut}</button>
    {/if}
  </div>
</header>

<style>
  header {
    border-bottom: 1px solid var(--line);
    background: var(--card);
  }

  div {
    gap: 0.5rem;
    max-width: var(--column);
    margin-inline: auto;
    padding: 0.5rem var(--gutter);
  }

  .brand {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    margin-inline-end: auto;
    font-size: var(--large);
    font-weight: 700;
    letter-spacing: -0.01em;
  }

  img {
    width: 1.875rem;
    height: 1.875rem;
  }

  select,
  button {
    font-size: var(--small);
  }

  button {
    padding-inline: 0.625rem;
  }

  @media (width < 26em) {
    header:has(button) span {
      display: none;
    }
  }
</style>
