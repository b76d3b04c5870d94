<script lang="ts">
  import {
    standingOf,
    type Chart,
    type Medicine,
    type Slot,
  } from '../../src/medications/model/index.ts';
  import type { Dose } from '../../src/medications/schedule/index.ts';
  import {
    nameOf,
    otherNamesOf,
    reasonsOf,
    wordDose,
  } from '../../src/medications/wording/index.ts';
  import { Flags, Labelled, Regimens, Status } from '../components/index.ts';
  import { LateDetails } from '../details/index.ts';
  import { words } from '../state/index.ts';
  import { sheetOptions } from './options.svelte.ts';

  interface Props {
    medicine: Medicine;
    doses: readonly Dose[];
    slots: readonly Slot[];
    chart: Chart;
  }

  const { medicine, doses, slots, chart }: Props = $props();

  const name = $derived(nameOf(medicine.lead, words.catalogue));
  const standing = $derived(standingOf(medicine));
  const worded = $derived(doses.map((dose) => wordDose(dose, words.catalogue)));
</script>

<tbody>
  <tr>
    <th scope="row">
      <span lang={name.language}>{name.text}</span>
      <Labelled
        label={words.page.entry.otherNames}
        texts={otherNamesOf(medicine, words.catalogue)}
      />
    </th>
    {#each slots as slot (slot)}
      <td class="slot" data-label={words.page.labelled(words.page.slots[slot], '')}>
        {#each worded.filter((dose) => dose.slot === slot) as { text }, index (index)}
          <p><b>{text || words.views.today.noAmount}</b></p>
        {/each}
      </td>
    {/each}
    <td>
      <div class="stack tight">
        <Status {medicine} />
        <Regimens {medicine} {standing} brief all />
        <Flags {medicine} />
      </div>
    </td>
    <td data-label={words.page.labelled(words.page.entry.reason, '')}>
      {#each reasonsOf(medicine, words.catalogue) as { text, language }, index (index)}<p
          lang={language}
        >
          {text}
        </p>{/each}
    </td>
  </tr>
  {#if sheetOptions.withDetails}
    <tr>
      <td class="details" colspan={slots.length + 3}>
        <LateDetails records={medicine.deciding} {chart} />
      </td>
    </tr>
  {/if}
</tbody>

<style>
  tbody {
    break-inside: avoid;
  }

  th {
    font-weight: 400;
  }

  th > span {
    font-weight: 700;
  }

  /* A column widens before a word or a number in it breaks. */
  th > span,
  [data-label] p {
    display: block;
    overflow-wrap: break-word;
  }

  @media print, (width >= 48em) {
    th > span,
    [data-label] p {
      max-width: 11.5em;
    }
  }

  tr .slot {
    padding-inline: 0.15em;
    text-align: center;
  }

  .stack.tight,
  .stack :global(.tight) {
    --gap: 0.15em;
  }

  tr .details {
    border-bottom-width: 2px;
    font-size: 0.9em;
  }

  .details :global {
    dl {
      columns: 16em 2;
    }

    dl > div {
      break-inside: avoid;
    }

    dt,
    dd {
      display: inline;
      margin-inline-end: 0.4em;
    }

    dt {
      font-weight: 600;
    }
  }
</style>
