<script lang="ts">
  const { text }: { text: string } = $props();

  /** Splitting by it leaves each strength at an odd index. */
  const STRENGTH = /(\d[\d.,]{0,9} \p{L}{1,12}[),]?)/u;
</script>

{#each text.split(STRENGTH) as part, index (index)}{#if index % 2}<span>
      {part}
    </span>{:else}{part}{/if}{/each}

<style>
  /* A number stays on one line with its unit, where both fit. */
  span {
    display: inline-block;
  }
</style>
