<script lang="ts">
  import { ChartPage } from '../chart/index.ts';
  import { Deferred } from '../components/index.ts';
  import { clock, route, words, type Visit } from '../state/index.ts';
  import { front, help, sessionWarning } from './parts.ts';
  import Progress from './Progress.svelte';
  import TopBar from './TopBar.svelte';

  const { visit }: { visit: Visit } = $props();

  const WARNING_MS = 120_000;

  let readingFiles = $state.raw(false);

  const { page } = $derived(words);
  const { open, connection } = $derived(visit);
  const hasConnection = $derived(open?.sources.some(({ fetched }) => fetched) ?? false);
  const asksFirst = $derived(
    Boolean(visit.candidate) ||
      (route.page === 'add' && !visit.isFramed) ||
      (route.page === 'person' && !hasConnection),
  );
  // Back from a file's list is the start page.
  const showsList = $derived(!asksFirst && (hasConnection || route.view !== undefined));
  const showsFront = $derived(open ? !showsList : !visit.busy);
  const isBusy = $derived(
    visit.busy ||
      readingFiles ||
      (showsFront && route.page !== 'help' && !(front.component ?? front.failed)),
  );
  const status = $derived(
    visit.busy ? page.loading : open?.incomplete ? page.gaps.title : open ? page.loaded : '',
  );
  /** It counts only while a record is on the screen. */
  const timeLeft = $derived(open && connection ? connection.expiresAt - clock.now : Infinity);
  const isNear = $derived(timeLeft <= WARNING_MS);

  // The warning may be due when the network has gone.
  $effect(() => (hasConnection ? sessionWarning.loadSoon() : undefined));

  $effect(() => {
    if (timeLeft <= 0) visit.expire(clock.now);
  });
</script>

<TopBar {visit} />
<main aria-busy={isBusy}>
  {#if isNear || visit.refused}
    <Deferred part={sessionWarning}>
      {#snippet children(Warning)}<Warning {visit} {isNear} />{/snippet}
    </Deferred>
  {/if}
  {#if route.page === 'help'}
    <Deferred part={help}>
      {#snippet children(Help)}<Help back={open ? '#list' : '#'} />{/snippet}
    </Deferred>
  {:else if showsFront}
    <Deferred part={front}>
      {#snippet children(Front)}<Front {visit} onbusy={(busy) => (readingFiles = busy)} />{/snippet}
    </Deferred>
  {:else if open}
    <ChartPage {open} {visit} />
  {:else}
    <Progress count={visit.recordCount} />
  {/if}
</main>
<!-- Outside of main, as screen readers hold back what changes inside a busy region. -->
<p class="unseen" role="status">{status}</p>
