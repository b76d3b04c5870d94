<script lang="ts">
  import {
    standingInHistory,
    type Chart,
    type Medicine,
    type Verdict,
  } from '../../src/medications/model/index.ts';
  import { frameOf } from '../../src/medications/wording/index.ts';
  import { datesOf, Directions } from '../components/index.ts';
  import { words } from '../state/index.ts';
  import HistoryEvent from './HistoryEvent.svelte';
  import LateDetails from './LateDetails.svelte';

  const { verdict, medicine, chart }: { verdict: Verdict; medicine: Medicine; chart: Chart } =
    $props();

  let isOpen = $state.raw(false);

  const { record } = $derived(verdict);
  const text = $derived(words.views.details);
  const { more } = $derived(words.page.entry);
  const standing = $derived(standingInHistory(verdict, medicine));
  const title = $derived(
    `${text[record.doNotPerform ? 'prohibition' : record.kind === 'statement' ? 'statement' : 'request']} · ${record.recorded ? words.date(record.recorded) : text.noDate}`,
  );
</script>

<HistoryEvent {title} tone={standing} {record} {medicine}>
  <p class="quiet">
    {words.catalogue.lists.why[verdict.why]}
    {datesOf(record.period)}
    {chart.parts ? words.page.labelled(words.page.source, record.origin.source) : ''}
  </p>
  <Directions records={[record]} frame={frameOf(record, standing, words.catalogue)} brief />
  <details ontoggle={(event) => (isOpen = event.currentTarget.open)}>
    <summary aria-label={words.page.labelled(more, title)}>{more}</summary>
    {#if isOpen}<LateDetails records={[record]} {chart} />{/if}
  </details>
</HistoryEvent>

<style>
  summary {
    min-height: 2rem;
    color: var(--accent);
  }
</style>
