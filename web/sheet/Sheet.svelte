<script lang="ts">
  import { onDay, type Medicine, type Standing } from '../../src/medications/model/index.ts';
  import { headingOf } from '../../src/medications/wording/index.ts';
  import {
    Allergy,
    ageOf,
    birthOf,
    CheckNotes,
    isListedAgain,
    OldRecords,
  } from '../components/index.ts';
  import { clock, medicinesIn, words, type OpenChart } from '../state/index.ts';
  import Questions from './Questions.svelte';
  import { sheetRows } from './rows.ts';
  import SheetTable from './SheetTable.svelte';

  /** `most` bounds each table of the preview. Paper gets everything. */
  const { open, most }: { open: OpenChart; most?: number } = $props();

  const { page, views } = $derived(words);
  const { allergies } = $derived(open);
  const current = $derived(medicinesIn('active', open.lists));
  const { grid, slots, other, asNeeded, ask, asWritten } = $derived(
    sheetRows(current, clock.today),
  );
  // A withheld medicine has its questions in its own row.
  const questioned = $derived.by(() => {
    const withheld = new Set([...ask, ...asWritten]);
    return open.lists.medicines.filter((one) => !withheld.has(one) && !isListedAgain(one));
  });
  const currentTitle = (part: string): string =>
    page.labelled(headingOf('active', words.catalogue), part);
</script>

{#snippet table(
  standing: Standing,
  medicines: readonly Medicine[] = medicinesIn(standing, open.lists),
  title?: string,
  isWithheld = false,
)}
  {#if medicines.length}
    {@const rows = medicines
      .slice(0, most)
      .map((medicine) => ({ medicine, doses: [], untimed: [], fromText: false }))}
    <SheetTable
      title={title ?? headingOf(standing, words.catalogue)}
      {standing}
      {rows}
      slots={[]}
      {isWithheld}
      {open}
    />
  {/if}
{/snippet}

<!-- A table's head is the one thing that browsers repeat on every page. -->
<table class="sheet" role="presentation">
  <thead>
    <tr>
      <td>
        <div class="head">
          <p class="row who">
            <b>{open.patient?.name ?? page.noName}</b>
            <span>{views.sheet.title}, {words.date(onDay(clock.today))}</span>
          </p>
          <p class="quiet">
            {[
              birthOf(open.patient),
              ...open.sources.flatMap((one) => [page.labelled(page.source, one.name), ageOf(one)]),
            ]
              .filter(Boolean)
              .join(' · ')}
          </p>
          {#if open.incomplete}<p><b class="gap">{page.gaps.title}</b></p>{/if}
        </div>
      </td>
    </tr>
  </thead>
  <tbody>
    <tr>
      <td>
        {#if open.notices.length}
          <div class="notices">
            {#each open.notices.slice(0, most) as { text } (text)}<p>{text}</p>{/each}
            {#if open.incomplete}<p><b>{page.gaps.advice}</b></p>{/if}
          </div>
        {/if}
        <p data-allergies={allergies.state}>
          <b class="gap">{page.labelled(page.allergies.title, '')}</b>
          {#if allergies.state === 'listed'}
            {#each allergies.listed as allergy, index (index)}{index ? '; ' : ''}<Allergy
                {allergy}
                withReactions
              />{/each}
          {:else}{page.allergies[allergies.state]}{/if}
        </p>
        {@render table('avoid')}
        {@render table('review')}
        <OldRecords {current} />
        {@render table('active', ask, currentTitle(views.sheet.ask), true)}
        {@render table('active', asWritten, currentTitle(views.sheet.asWritten), true)}
        {#if grid.length}
          <SheetTable
            title={currentTitle(views.sheet.daily)}
            standing="active"
            rows={grid.slice(0, most)}
            {slots}
            {open}
          />
        {/if}
        {@render table('active', other, currentTitle(views.sheet.other))}
        {@render table('active', asNeeded, currentTitle(views.sheet.asNeeded))}
        {#if !current.length}<p class="foot">
            <b>{open.incomplete ? page.list.emptyPartial : views.today.none}</b>
          </p>{/if}
        {@render table('paused')}
        {@render table('planned')}
        <Questions medicines={questioned} {most} />
        <div class="foot"><CheckNotes {open} /></div>
        <p class="quiet foot">{views.sheet.noPast} {page.disclaimer}</p>
      </td>
    </tr>
  </tbody>
  <tfoot>
    <tr><td><p class="quiet foot">{page.oursNote}</p></td></tr>
  </tfoot>
</table>

<style>
  .sheet {
    --small: 1em;
    --line-gap: 0;

    font-size: 0.9375rem;
    line-height: 1.2;
    table-layout: fixed;
  }

  .head {
    margin-bottom: 0.35em;
    padding-bottom: 0.2em;
    border-bottom: 2px solid;
  }

  .who {
    align-items: baseline;
    justify-content: space-between;
    font-size: 1.15em;
  }

  .who b {
    font-size: 1.35em;
  }

  .gap {
    color: var(--danger);
  }

  .notices {
    margin-bottom: 0.6em;
  }

  .foot {
    margin-top: 0.4em;
  }

  .foot:not(p, :has(:global(p))) {
    display: none;
  }

  .sheet:not(:has(:global(.ours))) tfoot {
    display: none;
  }

  .sheet :global {
    .framed,
    .caution {
      padding: 0;
      background: none;
    }

    /* Firefox prints no icon from the page's sprite, so the words stand alone everywhere. */
    svg {
      display: none;
    }

    .framed .label::after {
      content: ':';
    }

    .step {
      color: inherit;
      padding: 0;
      border: 0;
    }

    .step .dates {
      display: inline;
      font-weight: 600;
    }
  }

  @media print {
    .sheet {
      /* The same widths wherever it is printed, so that it takes as many pages. */
      font-family: Arial, 'Liberation Sans', Helvetica, Roboto, sans-serif;
      font-size: 10pt;
    }
  }
</style>
