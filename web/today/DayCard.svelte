<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Standing } from '../../src/medications/model/index.ts';
  import { Icon } from '../components/index.ts';

  interface Props {
    /** The time of day or the other group. */
    name: string;
    icon: string;
    title: string;
    tone?: Standing | undefined;
    children: Snippet;
  }

  const { name, icon, title, tone, children }: Props = $props();
</script>

<section data-group={name} data-tone={tone}>
  <h3><Icon name={icon} />{title}</h3>
  {@render children()}
</section>

<style>
  section {
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--card);
  }

  h3 {
    --icon: 1.5rem;

    display: flex;
    gap: 0.625rem;
    align-items: center;
    padding: 0.375rem var(--inset);
    border-radius: calc(var(--radius) - 1px) calc(var(--radius) - 1px) 0 0;
    background: var(--wash);
    color: var(--tone);
    font-weight: 700;
  }

  section > :global(ul > li) {
    padding: 0.375rem var(--inset);
    border-top: 1px solid var(--line);
  }

  section > :global(button) {
    margin: 0 var(--inset) 0.875rem;
  }
</style>
