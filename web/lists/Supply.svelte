<script lang="ts">
  import type { Medicine } from '../../src/medications/model/index.ts';
  import { supplyOf } from '../../src/medications/supply/index.ts';
  import { labelWordsOf, wordSupply } from '../../src/medications/wording/index.ts';
  import { Labelled, Note } from '../components/index.ts';
  import { clock, words } from '../state/index.ts';

  const { medicine, mayLackFills }: { medicine: Medicine; mayLackFills: boolean } = $props();
  const known = $derived(supplyOf(medicine, clock.today));
  const supply = $derived(
    known && mayLackFills ? { ...known, refillsLeft: undefined, runsOutSoon: false } : known,
  );
  const facts = $derived(supply ? wordSupply(supply, clock.today, words.catalogue) : []);
  const text = $derived(words.catalogue.lists.supply);
</script>

<Labelled label={text.label} texts={labelWordsOf(medicine)} />
{#if facts.length}<p class="quiet" data-supply>{facts.join(' ')}</p>{/if}
{#if supply?.runsOutSoon}<Note icon="warning" kind="caution" text={text.runsOutSoon} />{/if}
