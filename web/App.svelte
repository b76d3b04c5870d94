<script lang="ts">
  import ChartPage from './chart/ChartPage.svelte';
  import Deferred from './shell/Deferred.svelte';
  import Progress from './shell/Progress.svelte';
  import SessionWarning from './shell/SessionWarning.svelte';
  import TopBar from './shell/TopBar.svelte';
  import VisitEnded from './shell/VisitEnded.svelte';
  import { OnDemand } from './state/on-demand.svelte.ts';
  import type { Visit } from './state/visit.svelte.ts';
  import { words } from './state/words.svelte.ts';

  const { visit }: { visit: Visit | undefined } = $props();

  let readingFiles = $state.raw(false);

  const status = $derived(visit?.busy ? words.page.loading : visit?.open && words.page.loaded);
  const front = new OnDemand(() => import('./start/Front.svelte'));
</script>

<TopBar {visit} />
<main aria-busy={visit ? visit.busy : readingFiles || !(front.component ?? front.failed)}>
  {#if !visit}
    <Deferred part={front}>
      {#snippet children(Front)}<Front onbusy={(busy) => (readingFiles = busy)} />{/snippet}
    </Deferred>
  {:else if visit.ending}
    <VisitEnded ending={visit.ending} onretry={() => visit.load()} />
  {:else}
    <SessionWarning {visit} />
    {#if visit.open}
      <ChartPage open={visit.open} retrying={visit.busy} onretry={() => visit.load()} />
    {:else}
      <Progress count={visit.recordCount} />
    {/if}
  {/if}
</main>
{#if visit}
  <!-- Outside of main, as screen readers hold back what changes inside a busy region. -->
  <p class="unseen" role="status">{status}</p>
{/if}
