<script lang="ts">
  import { changesOf, type Change } from '../../src/medications/changes/index.ts';
  import type { MedicationRecord } from '../../src/medications/model/index.ts';
  import { directionsOf, nameOf } from '../../src/medications/wording/index.ts';
  import { Icon } from '../components/index.ts';
  import { clock, words, type OpenChart } from '../state/index.ts';

  const { open }: { open: OpenChart } = $props();
  const changes = $derived(changesOf(open.lists.medicines, clock.today));
  const text = $derived(words.page.changes);

  function titleOf({ kind, date }: Change): string {
    const isAhead = kind === 'stopped' ? date.last >= clock.today : date.first > clock.today;
    return `${text[isAhead ? 'ahead' : 'past'][kind]} · ${words.date(date)}`;
  }

  /** Its name too, where that is part of the change. */
  function describe(record: MedicationRecord, other: MedicationRecord): string {
    const { written, worded, oursLeads } = directionsOf([record], words.catalogue);
    const name = nameOf(record, words.catalogue).text;
    const directions = oursLeads
      ? `${worded.join('. ')}*`
      : written.map((one) => one.text).join(' ');
    return [name === nameOf(other, words.catalogue).text ? '' : name, directions]
      .filter(Boolean)
      .join(' – ');
  }
</script>

{#if changes.length}
  <details class="card" data-changes>
    <summary>
      <h2><Icon name="calendar" />{text.title} <span class="quiet">({changes.length})</span></h2>
    </summary>
    <ul class="stack">
      {#each changes as change, index (index)}
        {@const { medicine, before, after } = change}
        {@const name = nameOf(medicine.lead, words.catalogue)}
        <li>
          <p class="label">{titleOf(change)}</p>
          <p><b lang={name.language}>{name.text}</b></p>
          {#if before && after}
            <p class="quiet">{words.page.labelled(text.before, describe(before, after))}</p>
            <p>{words.page.labelled(text.after, describe(after, before))}</p>
          {/if}
        </li>
      {/each}
    </ul>
  </details>
{/if}

<style>
  details {
    padding-block: 0;
  }

  summary {
    justify-content: space-between;
  }

  h2 {
    display: flex;
    gap: 0.4rem;
    align-items: center;
    font-size: var(--body);
    letter-spacing: 0;
  }

  h2 .quiet {
    font-weight: 400;
  }

  ul {
    padding-bottom: var(--inset);
  }

  b {
    font-weight: 650;
  }
</style>
