<script lang="ts">
  import ChartPage from './chart/ChartPage.svelte';
  import { front, sessionWarning } from './later.ts';
  import Deferred from './shell/Deferred.svelte';
  import Progress from './shell/Progress.svelte';
  import TopBar from './shell/TopBar.svelte';
  import type { Visit } from './state/visit.svelte.ts';
  import { words } from './state/words.svelte.ts';

  const { visit }: { visit: Visit | undefined } = $props();

  const WARNING_MS = 120_000;

  let readingFiles = $state.raw(false);

  const isConnected = $derived(visit && !visit.ending);
  const isBusy = $derived(isConnected ? visit?.busy : readingFiles || !(front.component ?? front.failed));
  const { page } = $derived(words);
  const status = $derived(isBusy ? page.loading : visit?.open?.incomplete ? page.gaps.title : page.loaded);
  const timeLeft = $derived(visit?.timeLeft ?? Infinity);
  const isNear = $derived(timeLeft <= WARNING_MS);

  $effect(() => {
    if (timeLeft <= 0) visit?.end('expired');
  });
</script>

<TopBar {visit} />
<main aria-busy={isBusy}>
  {#if visit && (isNear || visit.refused)}
    <Deferred part={sessionWarning}>{#snippet children(Warning)}<Warning {visit} {isNear} />{/snippet}</Deferred>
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
