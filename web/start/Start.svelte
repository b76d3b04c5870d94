<script lang="ts">
  import { tick } from 'svelte';
  import { Heading, moveFocusTo, Note } from '../components/index.ts';
  import { MAX_CONNECTIONS, route, words, type Visit } from '../state/index.ts';
  import FilePicker from './FilePicker.svelte';
  import { OpenedFiles } from './files.svelte.ts';
  import PatientChoice from './PatientChoice.svelte';
  import ProviderFinder from './ProviderFinder.svelte';

  /** With `adding`, what is found joins the open list. */
  const {
    visit,
    adding,
    onbusy,
  }: { visit: Visit; adding: boolean; onbusy: (busy: boolean) => void } = $props();

  const text = $derived(words.views.start);
  const openFiles = $derived(visit.sources.filter(({ loaded }) => loaded && !loaded.fetched));
  const mayConnect = $derived(visit.sources.length - openFiles.length < MAX_CONNECTIONS);

  const files = new OpenedFiles((loaded) => {
    visit.addFiles(loaded, { alone: !adding });
    route.go('list');
    void tick().then(() => moveFocusTo(document.querySelector('h1')));
  });

  function drop(event: DragEvent): void {
    const dropped = [...(event.dataTransfer?.files ?? [])];
    if (!dropped.length) return;
    event.preventDefault();
    if (!visit.isFramed) void files.read(dropped);
  }

  $effect(() => {
    onbusy(files.busy);
    return () => onbusy(false);
  });

  // Without this a browser would leave the page to show the dropped file itself.
  $effect(() => {
    ondragover = (event) => event.preventDefault();
    ondrop = drop;
    return () => (ondragover = ondrop = null);
  });

  $effect(() => {
    document.title = 'Medlist';
    if (adding) moveFocusTo(document.querySelector('h1'));
  });
</script>

{#if files.undecided}
  {@const chart = files.undecided}
  <PatientChoice patients={chart.patients} onchoose={(key) => files.choose(chart, key)} />
{:else}
  <div class="stack welcome">
    <h1>{adding ? words.page.sources.add : text.title}</h1>
    <p>{adding ? text.addLead : text.lead}</p>
    {#if adding}
      {#if openFiles.length}
        <div data-notice="files-will-close">
          <Note
            icon="warning"
            kind="caution"
            text={text.filesWillClose(openFiles.map(({ name }) => name).join(', '))}
          />
        </div>
      {/if}
      <a class="button" href="#list">{text.backToList}</a>
    {/if}
  </div>
  <div class="ways">
    {#if mayConnect}<ProviderFinder onleave={() => visit.leaveToAdd()} />{:else}<p class="card">
        {text.tooMany(MAX_CONNECTIONS)}
      </p>{/if}
    {#if visit.isFramed}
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
  .welcome {
    margin-block: clamp(0rem, 3vw, 2rem) clamp(1.5rem, 4vw, 2.5rem);
  }

  .welcome > p {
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
