<script lang="ts">
  import type { Day } from '../../src/medications/model/index.ts';
  import { nameOf, reasonsOf, wordDay } from '../../src/medications/wording/index.ts';
  import { dayReasonsOf, Labelled, Note, Regimens, Warnings } from '../components/index.ts';
  import { words } from '../state/index.ts';
  import type { DayItem, GroupName } from './day.ts';
  import DoseNotes from './DoseNotes.svelte';

  const { item, group, day }: { item: DayItem; group: GroupName; day: Day } = $props();
  const { medicine, plan } = $derived(item);

  const name = $derived(nameOf(medicine.lead, words.catalogue));
  // Unlabelled, the directions could be read as today's.
  const label = $derived(
    group === 'not-today'
      ? words.views.today.otherDays
      : group === 'ask' && medicine.regimens.length > 0 && words.catalogue.lists.frames.review,
  );
</script>

<li class="stack tight">
  <h4 lang={name.language}>{name.text}</h4>
  <div class="stack tight">
    <Warnings {medicine} />
    <div class={label ? 'quiet' : ''}>
      {#if label}<p class="label">{label}</p>{/if}
      <Regimens {medicine} standing="active" {day} brief />
    </div>
    {#if group === 'as-needed'}
      <Labelled label={words.page.entry.for} texts={reasonsOf(medicine, words.catalogue)} />
    {:else}
      {#each dayReasonsOf(medicine, plan, words.catalogue) as { finding, text } (text)}
        <Note
          icon={finding.urgent ? 'warning' : 'info'}
          kind={finding.urgent ? 'caution' : 'quiet'}
          {text}
        />
      {/each}
    {/if}
    <DoseNotes {item} countedFrom={wordDay(plan, words.catalogue).countedFrom} />
  </div>
</li>

<style>
  h4 {
    font-size: var(--body);
  }

  @media (width > 48em) {
    li {
      grid-template-columns: 17rem minmax(0, 1fr);
      column-gap: 1.25rem;
    }
  }
</style>
