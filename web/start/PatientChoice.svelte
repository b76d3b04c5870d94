<script lang="ts">
  import type { Patient } from '../../src/medications/model/index.ts';
  import { fold } from '../../src/medications/lexicon/index.ts';
  import { matching, moveFocusTo, Paged, SearchBox } from '../components/index.ts';
  import { words } from '../state/index.ts';
  import Choice from './Choice.svelte';

  const { patients, onchoose }: { patients: readonly Patient[]; onchoose: (key: string) => void } =
    $props();

  const DRAWN_AT_FIRST = 20;

  let query = $state.raw('');

  const { page, views } = $derived(words);
  const folded = $derived(patients.map(({ name = '', key }) => fold(`${name} ${key}`)));
  const found = $derived(matching(patients, folded, query));

  /** The key tells apart two people of one name, or of none. */
  function detailOf({ birthDate, key }: Patient): string {
    return birthDate ? `${page.labelled(page.born, words.date(birthDate))} · ${key}` : key;
  }
</script>

<div class="stack">
  <h1 {@attach moveFocusTo}>{views.start.whose}</h1>
  <p>{views.start.several}</p>
  <div class="card stack">
    {#if patients.length > DRAWN_AT_FIRST}
      <SearchBox
        label={views.start.name}
        found={query ? found.length : undefined}
        among={patients.length}
        onsearch={(typed) => (query = typed)}
      />
    {/if}
    <Paged items={found} first={DRAWN_AT_FIRST}>
      {#snippet children(shown)}
        <ul>
          {#each shown as patient (patient.key)}
            <Choice
              title={patient.name ?? page.noName}
              detail={detailOf(patient)}
              href="#list"
              onclick={() => onchoose(patient.key)}
            />
          {/each}
        </ul>
      {/snippet}
    </Paged>
  </div>
</div>
