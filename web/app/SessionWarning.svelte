<script lang="ts">
  import { words, type Visit } from '../state/index.ts';

  const { visit, isNear }: { visit: Visit; isNear: boolean } = $props();
  const text = $derived(words.views.session);
</script>

<div role="alert" class="stack">
  {#if isNear && visit.connection}
    <div class="callout row" data-tone="review" data-notice="expiring">
      <p>{text.ending(words.moment(visit.connection.expiresAt))}</p>
      {#if visit.connection.renewable}
        <button class="primary" onclick={() => visit.stay()}>{text.stay}</button>
      {:else}
        <p>{text.last}</p>
      {/if}
    </div>
  {/if}
  {#if visit.refused}
    <p class="callout" data-tone="review">{text.failed}</p>
  {/if}
</div>

<style>
  .stack {
    position: sticky;
    top: 0.5rem;
    z-index: 2;
    margin-bottom: 1rem;
  }

  .callout {
    justify-content: space-between;
    box-shadow: 0 4px 20px #0003;
  }

  @media print {
    .stack {
      display: none;
    }
  }
</style>
