<script lang="ts">
  import type { Patient } from '../../src/medications/model/index.ts';
  import { birthOf } from '../components/index.ts';
  import { words, type Refusal } from '../state/index.ts';

  const { refusal }: { refusal: Refusal } = $props();
  const { sources: text, labelled, noName } = $derived(words.page);
  const name = $derived(refusal.name ?? text.unnamed);

  const describe = (person: Patient): string =>
    [person.name ?? noName, birthOf(person)].join(' · ');
</script>

<div class="callout stack tight" role="alert" data-notice="different-person" data-tone="review">
  <p><b>{text.different(name)}</b></p>
  <p>{labelled(text.thisList, describe(refusal.ours))}</p>
  <p>{labelled(name, describe(refusal.theirs))}</p>
</div>
