<script lang="ts">
  import type { Patient } from '../../src/medications/model/index.ts';
  import { peopleIn } from '../../src/medications/read/index.ts';
  import { birthOf, moveFocusTo } from '../components/index.ts';
  import { words, type Loaded, type OpenChart, type Visit } from '../state/index.ts';

  const { visit, open, candidate }: { visit: Visit; open: OpenChart; candidate: Loaded } = $props();
  const text = $derived(words.views.start.confirm);
</script>

{#snippet person(from: string, patient: Patient | undefined)}
  <div class="card">
    <p class="label">{from}</p>
    <h2>{patient?.name ?? words.page.noName}</h2>
    <p>{birthOf(patient) ?? text.noBirthDate}</p>
  </div>
{/snippet}

<div class="stack">
  <h1 {@attach moveFocusTo}>{text.title}</h1>
  <p>{text.lead}</p>
  <div class="people">
    {@render person(open.sources.map(({ name }) => name).join(', '), open.patient)}
    {@render person(candidate.name, peopleIn(candidate)[0])}
  </div>
  <div class="row">
    <button class="primary" data-action="confirm-person" onclick={() => visit.confirm()}>
      {text.yes}
    </button>
    <button onclick={() => visit.decline()}>{text.no}</button>
  </div>
</div>

<style>
  .people {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(16rem, 100%), 1fr));
    gap: 0.75rem;
  }
</style>
