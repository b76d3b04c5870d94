<script lang="ts">
  import type { Day, MedicationRecord } from '../../src/medications/model/index.ts';
  import { words } from '../state/index.ts';
  import Note from './Note.svelte';
  import { shownDirections, type Line } from './shown-directions.ts';

  interface Props {
    records: readonly MedicationRecord[];
    /** Says how the directions are to be read, where they are not simply to be followed. */
    frame: string | undefined;
    /** Leaves our wording out where the author's is complete. */
    brief?: boolean | undefined;
    /** The day whose step of a taper is marked. */
    today?: Day | undefined;
    marksNow?: boolean;
  }

  const { records, frame, brief, today, marksNow }: Props = $props();
  const { lines, cautions, notes } = $derived(
    shownDirections(records, words.catalogue, { today, brief }),
  );

  function datesOf({ start, end, isNow }: NonNullable<Line['step']>): string {
    const { entry } = words.page;
    const dates =
      start && end
        ? words.range(start, end)
        : start
          ? words.catalogue.dosage.between(words.date(start), '')
          : '';
    return isNow && marksNow ? `${entry.now}, ${dates}` : dates;
  }
</script>

{#if lines.length || cautions.length || notes.length}
  <div class="directions {frame ? 'framed' : ''}">
    {#if frame}<p class="label">{frame}</p>{/if}
    {#each lines as { stretches, ours, language, step }, index (index)}
      <p class={['verbatim', { ours, step, now: step?.isNow && marksNow }]} lang={language}>
        {#if step?.start}<span class="dates">
            {words.page.labelled(datesOf(step), '')}
          </span>{/if}{#each stretches as { text, stressed }, place (place)}{#if stressed}<strong>
              {text}
            </strong>{:else}{text}{/if}{/each}{#if ours && (step || !lines[index + 1])}<span
            class="mark"
            title={words.page.entry.ours}
          >
            *
          </span>{/if}
      </p>
    {/each}
    {#each cautions as text (text)}<Note icon="warning" kind="caution" {text} />{/each}
    {#each notes as { text } (text)}
      <Note
        icon="warning"
        kind="caution"
        text={words.page.labelled(words.catalogue.dosage.day.note, text)}
      />
    {/each}
  </div>
{/if}

<style>
  .directions {
    display: grid;
    gap: var(--line-gap, 0.25rem);
  }

  .framed {
    padding: 0.5rem 0.75rem;
    border-radius: 10px;
    background: var(--wash);
  }

  .label {
    color: var(--tone);
  }

  strong {
    color: var(--caution);
    font-weight: 650;
  }

  .mark {
    color: var(--quiet);
  }

  .step {
    padding-inline-start: 0.625rem;
    border-inline-start: 3px solid var(--line);
    color: var(--quiet);
  }

  .dates {
    display: block;
    font-size: var(--small);
  }

  .now {
    border-color: var(--accent);
    color: var(--text);
  }

  .now .dates {
    color: var(--accent);
    font-weight: 650;
  }
</style>
