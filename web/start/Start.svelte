<script lang="ts">
  import { tick } from 'svelte';
  import { ChartPage } from '../chart/index.ts';
  import { Heading, moveFocusTo } from '../components/index.ts';
  import { route, words } from '../state/index.ts';
  import FilePicker from './FilePicker.svelte';
  import { OpenedFiles } from './files.svelte.ts';
  import PatientChoice from './PatientChoice.svelte';
  import ProviderFinder from './ProviderFinder.svelte';

  const { onbusy }: { onbusy: (busy: boolean) => void } = $props();

  /** Any site may frame the start page, so it opens no record there. */
  const isFramed = self !== top;

  const files = new OpenedFiles();
  const text = $derived(words.views.start);
  const chart = $derived(route.view && files.chart);

  function drop(event: DragEvent): void {
    const dropped = [...(event.dataTransfer?.files ?? [])];
    if (!dropped.length) return;
    event.preventDefault();
    if (!isFramed) void files.read(dropped);
  }

  $effect(() => onbusy(files.busy));

  // Without this a browser would leave the page to show the dropped file itself.
  $effect(() => {
    ondragover = (event) => event.preventDefault();
    ondrop = drop;
    return () => (ondragover = ondrop = null);
  });

  $effect(() => {
    if (!chart) document.title = 'Medlist';
    else if (files.open) void tick().then(() => moveFocusTo(document.querySelector('h1')));
  });
</script>

{#if chart}
  <div class="row on-screen file">
    <a class="button" href="/">{text.close}</a>
    {#if files.open && chart.patients.length > 1}
      <button onclick={() => (files.open = undefined)}>{text.otherPerson}</button>
    {/if}
  </div>
  {#if files.open}
    <ChartPage open={files.open} />
  {:else}
    <PatientChoice patients={chart.patients} onchoose={(key) => files.choose(key)} />
  {/if}
{:else}
  <div class="stack welcome">
    <h1>{text.title}</h1>
    <p>{text.lead}</p>
  </div>
  <div class="ways">
    <ProviderFinder />
    {#if isFramed}
      <section class="card stack">
        <Heading icon="file" text={text.file} />
        <p>{text.notInFrame}</p>
        <a class="button" href="/" target="_blank" rel="noopener noreferrer">
          {words.views.launch.newTab}
        </a>
      </section>
    {:else}
      <FilePicker {files} />
    {/if}
  </div>
{/if}

<style>
  .file {
    margin-bottom: 1rem;
    font-size: var(--small);
  }

  .welcome {
    margin-block: clamp(0rem, 3vw, 2rem) clamp(1.5rem, 4vw, 2.5rem);
  }

  .welcome p {
    color: var(--quiet);
    font-size: var(--large);
  }

  .ways {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
    gap: 1rem;
    align-items: start;
  }
</style>
