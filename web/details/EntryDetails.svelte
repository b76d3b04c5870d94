<script lang="ts">
  import type { Chart, Medicine } from '../../src/medications/model/index.ts';
  import {
    directionsOf,
    findingLinesOf,
    learnMoreUrl,
    sourcesOf,
  } from '../../src/medications/wording/index.ts';
  import { Paged, Regimens } from '../components/index.ts';
  import { words } from '../state/index.ts';
  import { eventsOf } from './events.ts';
  import FillItem from './FillItem.svelte';
  import HistoryItem from './HistoryItem.svelte';
  import LateDetails from './LateDetails.svelte';

  const { chart, medicine }: { chart: Chart; medicine: Medicine } = $props();

  /** The older ones have their details in the history. */
  const DETAILED_RECORDS = 5;

  const text = $derived(words.views.details);
  const url = $derived(learnMoreUrl(medicine, words.catalogue.language));
  const { list } = $derived(medicine);
  const marked = $derived(medicine.findings.filter(({ weight }) => weight === 'informs'));
  const events = $derived(eventsOf(medicine));
  const coded = $derived(
    medicine.regimens
      .map((records) => directionsOf(records, words.catalogue))
      .flatMap(({ differs, oursLeads, worded }) => (differs && !oursLeads ? worded : [])),
  );
</script>

<div class="stack inside">
  {#if list === 'historical'}<Regimens {medicine} standing="historical" />{/if}
  <div>
    <dl>
      <div>
        <dt>{words.page.entry.why}</dt>
        <dd>{words.catalogue.lists.why[medicine.why]}</dd>
        {#each findingLinesOf(marked, words.catalogue) as line (line.text)}<dd>
            {line.text}
          </dd>{/each}
      </div>
      {#if coded.length}
        <div>
          <dt>{text.differing}</dt>
          {#each coded as sentence, index (index)}<dd>{sentence}</dd>{/each}
        </div>
      {/if}
      <div>
        <dt>{words.page.source}</dt>
        <dd>{sourcesOf(medicine).join(', ')}</dd>
      </div>
    </dl>
    <LateDetails records={medicine.deciding.slice(0, DETAILED_RECORDS)} {chart} />
  </div>
  {#if events.length > 1 || medicine.fills.length}
    <h4>{text.history}</h4>
    <Paged items={events} first={4}>
      {#snippet children(shown)}
        <ol>
          {#each shown as event (event.key)}
            {#if 'fill' in event}<FillItem fill={event.fill} {medicine} />{:else}<HistoryItem
                verdict={event.verdict}
                {medicine}
                {chart}
              />{/if}
          {/each}
        </ol>
      {/snippet}
    </Paged>
  {/if}
  {#if url}<a href={url} target="_blank" rel="noopener noreferrer">{text.learnMore}</a>{/if}
</div>

<style>
  .inside {
    font-size: var(--small);
  }

  h4 {
    margin-top: 0.25rem;
    font-size: var(--body);
  }

  a {
    justify-self: start;
    padding-block: 0.375rem;
  }

  .inside :global {
    dl > div {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 0 1.25rem;
      padding-block: 0.45rem;
      border-top: 1px solid var(--line);
    }

    dt {
      color: var(--quiet);
    }

    @media (width > 48em) {
      dl > div {
        grid-template-columns: minmax(0, 5fr) minmax(0, 9.4fr);
      }

      dd {
        grid-column: 2;
      }
    }
  }
</style>
