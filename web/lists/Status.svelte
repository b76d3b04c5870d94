<script lang="ts">
  import type { Medicine } from '../../src/medications/medicine.ts';
  import type { Standing } from '../../src/medications/standing.ts';
  import { words } from '../state/words.svelte.ts';
  import { datesOf } from './dates.ts';

  const { medicine, standing }: { medicine: Medicine; standing: Standing } = $props();

  // Of a current medicine, only the last day matters at a glance.
  const dates = $derived(datesOf(standing === 'active' ? { end: medicine.period.end } : medicine.period));
</script>

{#if standing !== 'active' && standing !== 'paused'}
  <p class="why">{words.catalogue.lists.why[medicine.why]}</p>
{/if}
{#if dates && standing !== 'review' && standing !== 'paused'}<p class="quiet">{dates}</p>{/if}

<style>
  .why {
    color: var(--tone);
    font-weight: 600;
  }
</style>
