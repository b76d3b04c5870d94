<script lang="ts">
  import { route, type Visit } from '../state/index.ts';
  import ConfirmPerson from './ConfirmPerson.svelte';
  import LaunchProblem from './LaunchProblem.svelte';
  import PatientChoice from './PatientChoice.svelte';
  import Start from './Start.svelte';
  import VisitEnded from './VisitEnded.svelte';

  const { visit, onbusy }: { visit: Visit; onbusy: (busy: boolean) => void } = $props();
  const { open, candidate } = $derived(visit);
  const file = $derived(
    open?.sources.length === 1 && !open.sources[0]?.fetched ? open.sources[0] : undefined,
  );
</script>

<!-- What shows in place of a list. -->
{#if visit.ending}
  <VisitEnded ending={visit.ending} onretry={() => visit.load()} />
{:else if document.documentElement.dataset.problem}
  <LaunchProblem />
{:else if open && candidate?.loaded}
  <ConfirmPerson {visit} {open} candidate={candidate.loaded} />
{:else if file && route.page === 'person'}
  <PatientChoice
    patients={file.chart.patients}
    onchoose={(patient) => visit.addFiles({ ...file, patient }, { alone: true })}
  />
{:else}
  <Start {visit} adding={open !== undefined && route.page === 'add'} {onbusy} />
{/if}
