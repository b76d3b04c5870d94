<script lang="ts">
  import { Deferred, moveFocusTo } from '../components/index.ts';
  import { ListsView } from '../lists/index.ts';
  import { route, words, type OpenChart, type Visit } from '../state/index.ts';
  import { LATER_VIEWS } from './later.ts';
  import Notices from './Notices.svelte';
  import PatientHeader from './PatientHeader.svelte';
  import PrintedSheet from './PrintedSheet.svelte';
  import Refused from './Refused.svelte';
  import ViewTabs from './ViewTabs.svelte';

  const { open, visit }: { open: OpenChart; visit: Visit } = $props();
  const canRetry = $derived(open.lost.length > 0 || open.sources.some(({ fetched }) => fetched));
  const view = $derived(route.view ?? 'list');

  let isFirstView = true;

  $effect(() => {
    // The title goes into the browser's history, so it names no patient.
    document.title = `${words.page.tabs[view]} – Medlist`;
  });

  $effect(() => {
    const content = document.querySelector(`[data-view=${view}]`);
    if (!isFirstView) {
      scrollTo(0, 0);
      moveFocusTo(content, true);
    }
    isFirstView = false;
  });
</script>

<div class="on-screen stack">
  <PatientHeader {open} {visit} />
  <ViewTabs {view} />
  {#if visit.refusal}<Refused refusal={visit.refusal} />{/if}
  <Notices {open} retrying={visit.busy} onretry={canRetry ? () => visit.load() : undefined} />
  <div class="stack loose" data-view={view} role="group" aria-label={words.page.tabs[view]}>
    {#if view === 'list'}
      <ListsView {open} />
    {:else}
      <Deferred part={LATER_VIEWS[view]}>
        {#snippet children(View)}<View {open} />{/snippet}
      </Deferred>
    {/if}
  </div>
  <footer class="stack tight quiet">
    <p class="ours-note">{words.page.oursNote}</p>
    <p>{words.page.disclaimer} <a href="#help">{words.page.help}</a></p>
  </footer>
</div>
<PrintedSheet {open} />

<style>
  .on-screen {
    --gap: 1rem;
  }

  .on-screen:not(:has(:global(.ours))) .ours-note,
  .on-screen:has([data-view='sheet']) .ours-note {
    display: none;
  }

  footer {
    padding-top: 1rem;
    border-top: 1px solid var(--line);
  }
</style>
