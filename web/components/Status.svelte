<script lang="ts">
  import type { Medicine } from '../../src/medications/model/index.ts';
  import { words } from '../state/index.ts';
  import { datesOf } from './dates.ts';

  const { medicine }: { medicine: Medicine } = $props();
  const { list, why, period, lead } = $derived(medicine);

  // A course is counted from its dates. When a long-term medicine began matters less.
  const shown = $derived(list === 'active' && !lead.courseDays ? { end: period.end } : period);
  const dates = $derived(list !== 'review' && datesOf(shown, '\n'));
</script>

{#if list !== 'active'}<p class="why">{words.catalogue.lists.why[why]}</p>{/if}
{#if dates}<p class="quiet verbatim">{dates}</p>{/if}

<style>
  .why {
    color: var(--tone);
    font-weight: 600;
  }

  :global([data-tone='historical']) .why {
    font-weight: 400;
  }
</style>
