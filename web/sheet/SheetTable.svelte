<script lang="ts">
  import type { Slot, Standing } from '../../src/medications/model/index.ts';
  import { words, type OpenChart } from '../state/index.ts';
  import type { GridRow } from './rows.ts';
  import SheetRow from './SheetRow.svelte';

  interface Props {
    title: string;
    standing: Standing;
    rows: readonly GridRow[];
    slots: readonly Slot[];
    open: OpenChart;
    /** Its medicines are current, and their doses are withheld. */
    isWithheld?: boolean;
  }

  const { title, standing, rows, slots, open, isWithheld = false }: Props = $props();
  const { sheet } = $derived(words.views);
  const withUntimed = $derived(rows.some(({ untimed }) => untimed.length));
  const doseColumns = $derived([
    ...slots.map((slot) => words.page.slots[slot]),
    ...(withUntimed ? [sheet.untimed] : []),
  ]);
</script>

<table class="part {standing}" data-tone={standing} aria-label={title}>
  <colgroup>
    <col class="medicine" />
    {#each doseColumns as name (name)}<col class="slot" />{/each}
    <col />
  </colgroup>
  <!-- The title is in the head, so that a table that runs over still says on its next page what it holds. -->
  <thead>
    <tr>
      <th class="title" colspan={doseColumns.length + 2}>
        {title}{#if isWithheld}<span>. {words.views.today.notAStop}</span>{/if}
      </th>
    </tr>
    <tr class="columns" class:plain={!slots.length}>
      <th scope="col">{sheet.medicine}</th>
      {#each doseColumns as name (name)}<th scope="col" class="slot">{name}</th>{/each}
      <th scope="col">{sheet.notes}</th>
    </tr>
  </thead>
  {#each rows as row (row.medicine.key)}<SheetRow
      {row}
      {slots}
      {withUntimed}
      {open}
      {isWithheld}
    />{/each}
</table>

<style>
  table {
    /* Firefox cuts a border that lies on the page's edge. */
    width: calc(100% - 2px);
    margin: 0.45em 1px 0;

    /* Firefox loses collapsed borders in a table that runs over. */
    border-collapse: separate;
    border-spacing: 0;
  }

  :where(table) :global(:is(th, td)) {
    padding: 0.12em 0.35em;
    border: solid var(--edge);
    border-width: 0 1px 1px 0;
  }

  :where(table) :global(:is(th, td):where(:first-child)) {
    border-left-width: 1px;
  }

  .avoid {
    border: 2px solid var(--tone);
  }

  .title {
    border-top-width: 1px;
    background: var(--wash);
    color: var(--tone);
    print-color-adjust: exact;
  }

  .title span {
    font-weight: 400;
  }

  .columns th {
    font-weight: 600;
    vertical-align: bottom;
  }

  .plain {
    display: none;
  }

  .columns .slot {
    padding-inline: 0.1em;
    overflow-wrap: normal;
    text-align: center;
  }

  col.medicine {
    width: 25%;
  }

  col.slot {
    width: 8.6%;
  }

  /* On a phone the preview stacks each row: a grid cut off at the screen's edge would hide the evening's doses. */
  @media screen and (width < 48em) {
    colgroup,
    .columns {
      display: none;
    }

    table.part,
    thead,
    thead tr,
    .title,
    .part > :global(tbody > tr),
    .part > :global(tbody > tr > *) {
      display: block;
    }

    .part > :global(tbody) {
      display: block;
      padding: 0.4em 0;
      border: solid var(--edge);
      border-width: 0 1px 1px;
    }

    .part > :global(tbody > tr > :is(th, td)) {
      padding: 0.1em 0.4em;
      border: 0;
      font-size: 1em;
      text-align: start;
    }

    .part :global {
      td[data-label] {
        display: none;
      }

      td[data-label]:has(p) {
        display: flex;
        flex-wrap: wrap;
        gap: 0 0.5em;
      }

      td[data-label]::before {
        content: attr(data-label);
      }
    }
  }
</style>
