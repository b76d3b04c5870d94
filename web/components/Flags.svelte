<script lang="ts">
  import type { Flag, Medicine } from '../../src/medications/model/index.ts';
  import { words } from '../state/index.ts';
  import Note from './Note.svelte';

  const { medicine, urgentOnly }: { medicine: Medicine; urgentOnly?: boolean } = $props();

  /** These put the directions of a current or planned medicine in doubt. */
  const URGENT: readonly Flag[] = [
    'conflict',
    'several-directions',
    'may-be-finished',
    'given-by-clinic',
    'unnamed',
  ];
</script>

{#each medicine.flags.filter((flag) => !urgentOnly || URGENT.includes(flag)) as flag (flag)}
  {@const isUrgent =
    (medicine.list === 'active' || medicine.list === 'planned') && URGENT.includes(flag)}
  <Note
    text={words.catalogue.lists.flags[flag]}
    icon={isUrgent ? 'warning' : 'info'}
    kind={isUrgent ? 'caution' : 'quiet'}
  />
{/each}
