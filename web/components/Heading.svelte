<script lang="ts">
  import Icon from './Icon.svelte';

  const { icon, text, count }: { icon: string; text: string; count?: number } = $props();
</script>

<h2>
  <span class="badge"><Icon name={icon} /></span>
  {text}
  <span class="count">{count ? `(${count})` : ''}</span>
</h2>

<style>
  h2 {
    display: flex;
    gap: 0.625rem;
    align-items: center;
  }

  .count {
    flex: none;
    color: var(--quiet);
    font-size: var(--body);
    font-weight: 400;
  }
</style>
