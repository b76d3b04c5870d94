<script lang="ts">
  import Icon from './Icon.svelte';

  const { icon, text, kind }: { icon?: string; text: string; kind?: 'caution' | 'quiet' } =
    $props();
</script>

<p class="note {kind}"><Icon name={icon ?? 'info'} /><span>{text}</span></p>

<style>
  .note {
    display: flex;
    gap: 0.45em;
    font-size: var(--small);
  }

  .note :global(svg) {
    margin-top: 0.1em;
  }

  .caution {
    justify-self: start;
    padding: 0.25em 0.6em 0.25em 0.5em;
    border-radius: 8px;
    background: var(--caution-wash);
    color: var(--caution);
    font-weight: 600;
  }
</style>
