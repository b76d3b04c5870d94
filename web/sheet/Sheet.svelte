<script lang="ts">
  import { onDay, type Medicine, type Standing } from '../../src/medications/model/index.ts';
  import { headingOf } from '../../src/medications/wording/index.ts';
  import { AllergyPanel, originOf } from '../components/index.ts';
  import { clock, medicinesIn, words, type OpenChart } from '../state/index.ts';
  import { sheetRows } from './rows.ts';
  import SheetTable from './SheetTable.svelte';

  /** `most` bounds each table of the preview. Paper gets everything. */
  const { open, most }: { open: OpenChart; most?: number } = $props();

  const { page, views } = $derived(words);
  const current = $derived(medicinesIn('active', open.lists));
  const { grid, slots, other, asNeeded, ask } = $derived(sheetRows(current, clock.today));
  const currentTitle = (part: string): string =>
    page.labelled(headingOf('active', words.catalogue), part);
</script>

{#snippet table(
  standing: Standing,
  medicines: readonly Medicine[] = medicinesIn(standing, open.lists),
  title?: string,
)}
  {#if medicines.length}
    {@const rows = medicines.slice(0, most).map((medicine) => ({ medicine, doses: [] }))}
    <SheetTable
      title={title ?? headingOf(standing, words.catalogue)}
      {standing}
      {rows}
      slots={[]}
      chart={open.chart}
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
          <p class="quiet">{originOf(open).join(' · ')}</p>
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
        <AllergyPanel allergies={open.allergies} />
        {@render table('avoid')}
        {@render table('review')}
        {#if grid.length}
          <SheetTable
            title={currentTitle(views.sheet.daily)}
            standing="active"
            rows={grid.slice(0, most)}
            {slots}
            chart={open.chart}
          />
        {/if}
        {@render table('active', other, currentTitle(views.sheet.other))}
        {@render table('active', asNeeded, currentTitle(views.sheet.asNeeded))}
        {@render table('active', ask, currentTitle(views.sheet.ask))}
        {#if !current.length}<p class="foot">
            <b>{open.incomplete ? page.list.emptyPartial : views.today.none}</b>
          </p>{/if}
        {@render table('paused')}
        {@render table('planned')}
        <p class="quiet foot">{views.sheet.noPast} {page.disclaimer}</p>
      </td>
    </tr>
  </tbody>
  <tfoot>
    <tr><td><p class="quiet foot">{views.sheet.ours}</p></td></tr>
  </tfoot>
</table>

<style>
  .sheet {
    --small: 1em;
    --inset: 0.6em;
    --radius: 0;

    font-size: 0.9375rem;
    line-height: 1.3;
    table-layout: fixed;
    hyphens: auto;
  }

  .head {
    margin-bottom: 0.6em;
    padding-bottom: 0.4em;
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
    margin-top: 0.8em;
  }

  .sheet:not(:has(:global(.ours))) tfoot {
    display: none;
  }

  .sheet :global {
    .card {
      padding-block: 0.4em;
      border-color: var(--edge);
    }

    .framed,
    .caution {
      padding: 0;
      background: none;
    }

    .ours small {
      display: none !important;
    }

    .ours::after {
      content: '*';
    }
  }

  @media print {
    .sheet {
      font-size: 9.5pt;
    }
  }
</style>
