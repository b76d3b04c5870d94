<script lang="ts">
  import type { Medicine } from '../../src/medications/model/index.ts';
  import { nameOf, reasonsOf } from '../../src/medications/wording/index.ts';
  import { fold } from '../../src/medications/lexicon/index.ts';
  import { matching, SearchBox } from '../components/index.ts';
  import { words } from '../state/index.ts';

  interface Props {
    medicines: readonly Medicine[];
    onfound: (found: readonly Medicine[]) => void;
  }

  const { medicines, onfound }: Props = $props();

  let query = $state.raw<string>();

  /** An older record may give the medicine another name. */
  function textOf(medicine: Medicine): string {
    const names = medicine.history.map(({ record }) => nameOf(record, words.catalogue));
    const texts = [...names, ...reasonsOf(medicine, words.catalogue)].map(({ text }) => text);
    return fold([...new Set(texts)].join(' '));
  }

  const folded = $derived(medicines.map(textOf));
  const found = $derived(matching(medicines, folded, query ?? ''));

  // Reading `found` before anything is typed has the texts ready for the first key.
  $effect(() => {
    if (found && query !== undefined) onfound(found);
  });
</script>

<SearchBox
  label={words.views.search}
  found={query ? found.length : undefined}
  among={medicines.length}
  onsearch={(typed) => (query = typed)}
/>
