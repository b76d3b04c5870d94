<script lang="ts">
  import type { Day, RecordText } from '../../src/medications/model/index.ts';
  import { directionsOf, nameOf, reasonsOf, wordDay } from '../../src/medications/wording/index.ts';
  import {
    Labelled,
    MedicineName,
    Note,
    Regimens,
    remarksOn,
    Status,
    warningsOf,
  } from '../components/index.ts';
  import { words } from '../state/index.ts';
  import Count from './Count.svelte';
  import type { DayItem } from './day.ts';
  import DoseNotes from './DoseNotes.svelte';

  const { item, day }: { item: DayItem; day: Day } = $props();
  const { medicine, plan } = $derived(item);

  const name = $derived(nameOf(medicine.lead, words.catalogue));
  const { doses, untimed, fromText, countedFrom } = $derived(wordDay(plan, words.catalogue));
  // With the directions folded away, a weekly rhythm or a limit must still be in sight.
  const cautions = $derived(
    fromText
      ? []
      : medicine.regimens
          .flatMap((records) => directionsOf(records, words.catalogue).cautions)
          .filter(({ kind }) => kind !== 'as-needed'),
  );
</script>

{#snippet remarks(texts: readonly RecordText[])}
  {#if texts.length}
    <span class="remarks">
      {#each texts as { text, language }, index (index)}{index ? ', ' : ''}<span lang={language}>
          {text}
        </span>{/each}
    </span>
  {/if}
{/snippet}

{#snippet row()}
  <div class="due">
    <h4 lang={name.language}><MedicineName text={name.text} /></h4>
    {#each plan.doses as dose, index (index)}
      <b>{doses[index]?.text}</b>
      {@render remarks(remarksOn(dose, words.catalogue))}
    {/each}
    {#each untimed as dose, index (index)}
      <b>{dose.text}</b>
      <p>
        <span class="count">{dose.count} <Count least={dose.times} most={dose.timesMax} /></span>
        {@render remarks(dose.remarks)}
      </p>
    {/each}
  </div>
{/snippet}

{#snippet course(label: string)}
  <div class="stack tight quiet course">
    <p class="label">{label}</p>
    <Regimens {medicine} standing="active" {day} brief />
    <Status {medicine} />
    {#if !fromText}<Labelled
        label={words.page.entry.for}
        texts={reasonsOf(medicine, words.catalogue)}
      />{/if}
  </div>
{/snippet}

<li class="stack tight">
  {#if fromText}
    {@render row()}
    {@render course(words.views.today.readFrom)}
  {:else}
    <details>
      <summary>{@render row()}</summary>
      {@render course(words.views.today.full)}
    </details>
  {/if}
  {#each [...cautions, ...warningsOf(medicine, words.catalogue)] as { text }, index (index)}
    <Note icon="warning" kind="caution" {text} />
  {/each}
  <DoseNotes {item} {countedFrom} />
</li>

<style>
  summary {
    justify-content: space-between;
  }

  summary::after {
    color: var(--accent);
  }

  .due {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr) fit-content(45%);
    gap: 0.125rem 0.5rem;
    align-items: center;
    min-width: 0;
  }

  .due > :not(h4, b) {
    grid-column: 1 / -1;
  }

  h4 {
    font-size: var(--body);
  }

  b {
    grid-column: 2;
    justify-self: end;
    padding-inline: 0.5rem;
    border: 1px solid transparent;
    border-radius: 8px;
    background: var(--accent-wash);
    color: var(--accent);
    font-size: var(--large);
  }

  .count {
    margin-inline-end: 0.25rem;
    font-weight: 600;
  }

  .stack.course {
    --gap: 0.125rem;

    margin-top: 0.25rem;
    padding-inline-start: 0.625rem;
    border-inline-start: 2px solid var(--line);
  }

  /* Where a name would be squeezed, its amount goes below it. */
  @media (width < 22em) {
    .due {
      grid-template-columns: minmax(0, 1fr);
    }

    b {
      grid-column: 1;
      justify-self: start;
    }
  }

  @media (width > 48em) {
    .due {
      grid-template-columns: 17rem auto minmax(0, 1fr);
      column-gap: 1.25rem;
    }

    b {
      justify-self: start;
    }

    .due > :not(h4, b) {
      grid-column: 3;
    }

    .stack.course {
      margin-inline-start: 18.25rem;
    }
  }
</style>
