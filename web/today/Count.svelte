<script lang="ts">
  /** A dot for each dose, and a ring for each that a range leaves open. */
  const { least, most = least }: { least: number; most?: number | undefined } = $props();

  /** More cannot be taken in at a glance. */
  const MOST_DOTS = 8;
</script>

{#if most <= MOST_DOTS}
  <span aria-hidden="true">
    {#each { length: most }, index (index)}<i class={{ open: index >= least }}></i>{/each}
  </span>
{/if}

<style>
  span {
    display: inline-flex;
    gap: 0.25em;
    margin-inline-start: 0.125em;
  }

  i {
    width: 0.75em;
    height: 0.75em;
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--accent);
    forced-color-adjust: none;
  }

  .open {
    background: none;
  }
</style>
