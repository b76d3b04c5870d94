<script lang="ts">
  import type { Medicine } from '../../src/medications/model/index.ts';
  import { flagLinesOf } from '../../src/medications/wording/index.ts';
  import { words } from '../state/index.ts';
  import Note from './Note.svelte';
  import { isAlarming, isMark } from './warnings.ts';

  const { medicine }: { medicine: Medicine } = $props();
  const lines = $derived(
    flagLinesOf(medicine, words.catalogue).filter(({ flag }) => !isMark(flag)),
  );
</script>

{#each lines as { flag, text } (text)}
  {@const alarms = medicine.list !== 'historical' && isAlarming(flag)}
  <Note {text} icon={alarms ? 'warning' : 'info'} kind={alarms ? 'caution' : 'quiet'} />
{/each}
