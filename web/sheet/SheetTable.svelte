<script lang="ts">
  import type { Chart, Slot, Standing } from '../../src/medications/model/index.ts';
  import { words } from '../state/index.ts';
  import type { GridRow } from './rows.ts';
  import SheetRow from './SheetRow.svelte';

  interface Props {
    title: string;
    standing: Standing;
    rows: readonly GridRow[];
    slots: readonly Slot[];
    chart: Chart;
  }

  const { title, standing, rows, slots, chart }: Props = $props();
  const { sheet } = $derived(words.views);
</script>

<table class="part {standing}" data-tone={standing} aria-label={title}>
  <colgroup>
    <col class="medicine" />
    {#each slots as slot (slot)}<col class="slot" />{/each}
    <col />
    <col class="reason" />
  </colgroup>
  <!-- The title is in the head, so that a table that runs over still says on its next page what it holds. -->
  <thead>
    <tr>
      <th class="title" colspan={slots.length + 3}>{title}</th>
    </tr>
    <tr class="columns">
      <th scope="col">{sheet.medicine}</th>
      {#each slots as slot (slot)}<th scope="col" class="slot">
          {words.page.slots[slot]}
        </th>{/each}
      <th scope="col">{sheet.notes}</th>
      <th scope="col">{words.page.entry.reason}</th>
    </tr>
  </thead>
  {#each rows as { medicine, doses } (medicine.key)}<SheetRow
      {medicine}
      {doses}
      {slots}
      {chart}
    />{/each}
</table>

<style>
  table {
    margin-top: 0.8em;
  }

  :where(table) :global(:is(th, td)) {
    padding: 0.3em 0.4em;
    border: 1px solid var(--edge);
  }

  .avoid {
    border: 3px solid var(--tone);
  }

  .title {
    background: var(--wash);
    color: var(--tone);
    font-size: 1.15em;
    print-color-adjust: exact;
  }

  .columns th {
    font-size: 0.85em;
    font-weight: 600;
    vertical-align: bottom;
  }

  .columns .slot {
    padding-inline: 0;
    text-align: center;
  }

  col.medicine {
    width: 20%;
  }

  col.slot {
    width: 9.5%;
  }

  col.reason {
    width: 16.5%;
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
