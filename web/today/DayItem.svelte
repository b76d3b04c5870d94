<script lang="ts">
  import type { Medicine } from '../../src/medications/model/index.ts';
  import type { Dose } from '../../src/medications/schedule/index.ts';
  import { nameOf, reasonsOf, wordDose } from '../../src/medications/wording/index.ts';
  import { Flags, Labelled, Regimens, Status } from '../components/index.ts';
  import { words } from '../state/index.ts';

  const { medicine, doses, isDue }: { medicine: Medicine; doses: readonly Dose[]; isDue: boolean } =
    $props();
  const name = $derived(nameOf(medicine.lead, words.catalogue));
  // Unlabelled, the whole course's directions could be read as a further dose, or as today's.
  const label = $derived(
    doses.length ? words.views.today.full : !isDue && words.views.today.otherDays,
  );
</script>

<li class="stack tight">
  <div>
    <h4 lang={name.language}>{name.text}</h4>
    <Labelled label={words.page.entry.for} texts={reasonsOf(medicine, words.catalogue)} />
  </div>
  <div class="stack tight">
    {#each doses.map((dose) => wordDose(dose, words.catalogue)) as { text, time }, index (index)}
      <p class="row dose"><b>{text || words.views.today.noAmount}</b> {time}</p>
    {/each}
    <div class="stack tight {label ? 'quiet course' : ''}">
      {#if label}<p class="label">{label}</p>{/if}
      <Status {medicine} />
      <Regimens {medicine} standing="active" brief />
    </div>
    <Flags {medicine} urgentOnly />
  </div>
</li>

<style>
  li {
    padding: 0.875rem var(--inset);
    border-top: 1px solid var(--line);
  }

  .stack.course {
    --gap: 0.125rem;

    margin-top: 0.125rem;
    padding-inline-start: 0.625rem;
    border-inline-start: 2px solid var(--line);
  }

  .label {
    font-size: 0.875rem;
  }

  .dose {
    gap: 0.125rem 0.5rem;
  }

  b {
    padding: 0.125rem 0.625rem;
    border: 1px solid transparent;
    border-radius: 8px;
    background: var(--accent-wash);
    color: var(--accent);
    font-size: var(--large);
  }

  @media (width > 48em) {
    li {
      grid-template-columns: minmax(0, 5fr) minmax(0, 9fr);
      column-gap: 1.25rem;
    }
  }
</style>
