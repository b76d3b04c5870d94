<script lang="ts">
  import { ChartPage } from '../chart/index.ts';
  import { front, sessionWarning } from './parts.ts';
  import { Deferred } from '../components/index.ts';
  import { words, type Visit } from '../state/index.ts';
  import Progress from './Progress.svelte';
  import TopBar from './TopBar.svelte';

  const { visit }: { visit: Visit | undefined } = $props();

  const WARNING_MS = 120_000;

  let readingFiles = $state.raw(false);

  const isConnected = $derived(visit && !visit.ending);
  const isBusy = $derived(
    isConnected ? visit?.busy : readingFiles || !(front.component ?? front.failed),
  );
  const { page } = $derived(words);
  const status = $derived(
    isBusy ? page.loading : visit?.open?.incomplete ? page.gaps.title : page.loaded,
  );
  const timeLeft = $derived(visit?.timeLeft ?? Infinity);
  const isNear = $derived(timeLeft <= WARNING_MS);

  // The warning may be due when the network has gone.
  $effect(() => (visit?.open ? sessionWarning.loadSoon() : undefined));

  $effect(() => {
    if (timeLeft <= 0) visit?.end('expired');
  });
</script>

<TopBar {visit} />
<main aria-busy={isBusy}>
  {#if visit && (isNear || visit.refused)}
    <Deferred part={sessionWarning}>
      {#snippet children(Warning)}<Warning {visit} {isNear} />{/snippet}
    </Deferred>
  {/if}
  {#if !visit || visit.ending}
    <Deferred part={front}>
      {#snippet children(Front)}<Front {visit} onbusy={(busy) => (readingFiles = busy)} />{/snippet}
    </Deferred>
  {:else if visit.open}
    <ChartPage open={visit.open} retrying={visit.busy} onretry={() => visit.load()} />
  {:else}
    <Progress count={visit.recordCount} />
  {/if}
</main>
<!-- Outside of main, as screen readers hold back what changes inside a busy region. -->
<p class="unseen" role="status">{isConnected ? status : ''}</p>
