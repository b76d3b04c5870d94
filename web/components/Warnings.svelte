<script lang="ts">
  import { raisesQuestion, type Medicine } from '../../src/medications/model/index.ts';
  import { words } from '../state/index.ts';
  import Note from './Note.svelte';
  import { warningsOf } from './warnings.ts';

  const { medicine }: { medicine: Medicine } = $props();
</script>

{#each warningsOf(medicine, words.catalogue) as { finding, text } (text)}
  {@const alarms = medicine.list !== 'historical' && raisesQuestion(finding)}
  <Note {text} icon={alarms ? 'warning' : 'info'} kind={alarms ? 'caution' : 'quiet'} />
{/each}
