<script lang="ts">
  import type { Snippet } from 'svelte';
  import { Icon } from '../components/index.ts';

  const { icon, title, children }: { icon: string; title: string; children: Snippet } = $props();
</script>

<div>
  <h2><Icon name={icon} />{title}</h2>
  {@render children()}
</div>

<style>
  div {
    padding: 0.625rem var(--inset) 0.125rem calc(var(--inset) - 4px);
    border-inline-start: 4px solid var(--tone);
  }

  h2 {
    display: flex;
    gap: 0.4rem;
    align-items: center;
    color: var(--tone);
    font-size: var(--small);
    letter-spacing: 0;
  }

  div > :global(button) {
    margin-bottom: 0.625rem;
  }

  @media (width > 48em) {
    div {
      display: grid;
      grid-template-columns: minmax(0, 5fr) minmax(0, 9fr);
      column-gap: 1.25rem;
      align-items: baseline;
      padding-top: 0.125rem;
    }

    h2 {
      align-self: start;
      min-height: 2.75rem;
    }

    div > :global(:not(h2)) {
      grid-column: 2;
    }
  }
</style>
