<script lang="ts">
  /** `name` is that of a symbol in index.html. */
  const { name }: { name: string } = $props();
</script>

<svg class="icon" aria-hidden="true"><use href="#icon-{name}" /></svg>

<style>
  .icon {
    flex: none;
    width: var(--icon, 1.25em);
    height: var(--icon, 1.25em);
    fill: none;
    stroke: currentcolor;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 1.9;
  }
</style>
