<script lang="ts">
  import type { Day, RecordText } from '../../src/medications/model/index.ts';
  import { directionsOf, nameOf, reasonsOf, wordDay } from '../../src/medications/wording/index.ts';
  import { Labelled, Note, Regimens, remarksOn, Status, warningsOf } from '../components/index.ts';
  import { words } from '../state/index.ts';
  import Count from './Count.svelte';
  import type { DayItem } from './day.ts';

  const { item, day }: { item: DayItem; day: Day } = $props();
  const { medicine, plan } = $derived(item);

  const name = $derived(nameOf(medicine.lead, words.catalogue));
  const { doses, untimed, fromText } = $derived(wordDay(plan, words.catalogue));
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
    <h4 lang={name.language}>{name.text}</h4>
    <div>
      {#each plan.doses as dose, index (index)}
        <p class="dose">
          <b>{doses[index]?.text}</b>
          {@render remarks(remarksOn(dose, words.catalogue))}
        </p>
      {/each}
      {#each untimed as dose, index (index)}
        <p class="dose">
          <b>{dose.text}</b>
          <span class="count">{dose.count} <Count least={dose.times} most={dose.timesMax} /></span>
          {@render remarks(dose.remarks)}
        </p>
      {/each}
    </div>
  </div>
{/snippet}

{#snippet course(label: string)}
  <div class="stack tight quiet course">
    <p class="label">{label}</p>
    <Regimens {medicine} standing="active" {day} brief />
    <Status {medicine} />
    <Labelled label={words.page.entry.for} texts={reasonsOf(medicine, words.catalogue)} />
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
    gap: 0.25rem 1.25rem;
    align-items: baseline;
    min-width: 0;
  }

  h4 {
    font-size: var(--body);
  }

  .dose {
    display: flex;
    flex-wrap: wrap;
    gap: 0.125rem 0.5rem;
    align-items: baseline;
  }

  .dose + .dose {
    margin-top: 0.25rem;
  }

  b {
    padding-inline: 0.5rem;
    border: 1px solid transparent;
    border-radius: 8px;
    background: var(--accent-wash);
    color: var(--accent);
    font-size: var(--large);
  }

  .count {
    font-weight: 600;
  }

  .stack.course {
    --gap: 0.125rem;

    margin-top: 0.25rem;
    padding-inline-start: 0.625rem;
    border-inline-start: 2px solid var(--line);
  }

  @media (width > 48em) {
    .due {
      grid-template-columns: 17rem minmax(0, 1fr);
    }

    .stack.course {
      margin-inline-start: 18.25rem;
    }
  }
</style>
