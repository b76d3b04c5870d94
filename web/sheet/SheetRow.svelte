<script lang="ts">
  import { standingOf, type RecordText, type Slot } from '../../src/medications/model/index.ts';
  import { dayPlanOf } from '../../src/medications/schedule/index.ts';
  import {
    directionsOf,
    markOf,
    nameOf,
    otherNamesOf,
    reasonsOf,
    sourcesOf,
    wordDay,
  } from '../../src/medications/wording/index.ts';
  import { Labelled, MedicineName, Regimens, remarksOn, Status } from '../components/index.ts';
  import { LateDetails } from '../details/index.ts';
  import { clock, words, type OpenChart } from '../state/index.ts';
  import { sheetOptions } from './options.svelte.ts';
  import { questionsAbout } from './questions.ts';
  import { isSaidByGrid, type GridRow } from './rows.ts';

  interface Props {
    row: GridRow;
    slots: readonly Slot[];
    withUntimed: boolean;
    open: OpenChart;
    isWithheld: boolean;
  }

  const { row, slots, withUntimed, open, isWithheld }: Props = $props();
  const { medicine } = $derived(row);
  const { catalogue, page, views } = $derived(words);

  const name = $derived(nameOf(medicine.lead, catalogue));
  const old = $derived(medicine.findings.find(({ kind }) => kind === 'old'));
  const standing = $derived(standingOf(medicine));
  const { doses, untimed } = $derived(
    wordDay({ ...row, state: undefined, source: 'structure', unslotted: [] }, catalogue),
  );
  const questions = $derived(
    standing === 'active' ? questionsAbout(medicine, clock.today, catalogue) : [],
  );
  // Unlabelled, such directions could be read as the ones to follow.
  const isInDoubt = $derived(
    isWithheld && !dayPlanOf(medicine, clock.today).unslotted.includes('no-set-time'),
  );

  /** What is left to say where the grid has said the rest. */
  const remarks = $derived.by(() => {
    const ofDoses: RecordText[] = [
      ...row.doses.flatMap((dose) => remarksOn(dose, catalogue)),
      ...untimed.flatMap((dose) => dose.remarks),
    ];
    const texts = [
      ...ofDoses.map(({ text }) => text),
      ...directionsOf(medicine.regimens[0] ?? [], catalogue).worded.slice(1),
    ];
    return [...new Map(texts.map((text) => [text.toLowerCase(), text])).values()];
  });
</script>

<tbody>
  <tr>
    <th scope="row">
      <span lang={name.language}><MedicineName text={name.text} /></span>
      <Labelled label={page.entry.otherNames} texts={otherNamesOf(medicine, catalogue)} />
      {#if open.chart.parts}<p class="quiet">{sourcesOf(medicine).join(', ')}</p>{/if}
    </th>
    {#each slots as slot (slot)}
      <td class="slot" data-label={page.labelled(page.slots[slot], '')}>
        {#each doses.filter((dose) => dose.slot === slot) as { text }, index (index)}<p>
            <b>{text}</b>
          </p>{/each}
      </td>
    {/each}
    {#if withUntimed}
      <td class="slot" data-label={page.labelled(views.sheet.untimed, '')}>
        {#each untimed as { text, times, timesMax }, index (index)}
          <p><b>{text}</b></p>
          <p>{views.sheet.perDay([times, timesMax].filter(Boolean).join('–'))}</p>
        {/each}
      </td>
    {/if}
    <td class="notes">
      {#if isWithheld}
        {#each questions as text (text)}<div><strong>{text}</strong></div>{/each}
      {:else if questions.length}<p><strong>{views.sheet.seeQuestions}</strong></p>{/if}
      {#if isSaidByGrid(row)}
        {#if remarks.length}<p class="ours">{remarks.join(', ')}*</p>{/if}
      {:else}
        <Regimens {medicine} standing={isInDoubt ? 'review' : standing} brief all />
      {/if}
      {#if standing !== 'review' && standing !== 'avoid'}<Status
          {medicine}
          next={open.successors.get(medicine)}
        />{/if}
      {#if old}<p class="quiet">{markOf(old, catalogue)}</p>{/if}
      <Labelled
        label={page.entry[
          medicine.deciding.some(({ doNotPerform }) => doNotPerform) ? 'reason' : 'for'
        ]}
        texts={reasonsOf(medicine, catalogue)}
      />
    </td>
  </tr>
  {#if sheetOptions.withDetails}
    <tr>
      <td class="details" colspan={slots.length + Number(withUntimed) + 2}>
        <LateDetails records={medicine.deciding} chart={open.chart} />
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

  /* A medicine's name is never split. */
  th > span {
    display: block;
    overflow-wrap: normal;
    hyphens: manual;
  }

  [data-label] p {
    overflow-wrap: break-word;
  }

  /* Short facts run on in one paragraph, each set off from the one before. */
  .notes > :global(p),
  .notes :global(:is(.stack, .directions):not(:has(.step, .directions + .directions))),
  .notes :global(.directions:not(:has(.step)) > p) {
    display: inline;
  }

  .notes > :global(:not(div:has(> strong)) + p::before),
  .notes :global(.directions:not(:has(.step)) > p:not(.label) + p::before) {
    content: ' · ';
  }

  .notes > :global(:has(.step, .directions + .directions) + p::before) {
    content: none;
  }

  .notes :global(.directions + .directions) {
    display: block;
  }

  strong {
    color: var(--caution);
  }

  tr .slot {
    padding-inline: 0.15em;
    text-align: center;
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
