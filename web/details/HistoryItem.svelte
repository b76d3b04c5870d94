<script lang="ts">
  import {
    standingInHistory,
    type Chart,
    type Medicine,
    type Verdict,
  } from '../../src/medications/model/index.ts';
  import { frameOf, nameOf } from '../../src/medications/wording/index.ts';
  import { datesOf, Directions } from '../components/index.ts';
  import { words } from '../state/index.ts';
  import LateDetails from './LateDetails.svelte';

  const { verdict, medicine, chart }: { verdict: Verdict; medicine: Medicine; chart: Chart } =
    $props();

  let isOpen = $state.raw(false);

  const { record } = $derived(verdict);
  const text = $derived(words.views.details);
  const { more } = $derived(words.page.entry);
  const standing = $derived(standingInHistory(verdict, medicine));
  const name = $derived(nameOf(record, words.catalogue));
  const title = $derived(
    `${text[record.doNotPerform ? 'prohibition' : record.kind === 'statement' ? 'statement' : 'request']} · ${record.recorded ? words.date(record.recorded) : text.noDate}`,
  );
</script>

<li class="stack tight" data-tone={standing}>
  <p><b>{title}</b></p>
  {#if name.text !== nameOf(medicine.lead, words.catalogue).text}<p lang={name.language}>
      {name.text}
    </p>{/if}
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
</li>

<style>
  li {
    position: relative;
    margin-inline-start: 5px;
    padding: 0 0 0.5rem 1rem;
    border-inline-start: 2px solid var(--line);
  }

  li::before {
    position: absolute;
    inset: 0.35em auto auto -7px;
    width: 12px;
    height: 12px;
    border-radius: 50%;
    background: var(--tone);
    content: '';
  }

  b {
    font-weight: 600;
  }

  summary {
    min-height: 2rem;
    color: var(--accent);
  }
</style>
