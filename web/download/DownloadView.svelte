<script lang="ts">
  import { toBundle, toCsv } from '../../src/medications/export/index.ts';
  import { Heading, Note } from '../components/index.ts';
  import { clock, meansMissing, words, type OpenChart } from '../state/index.ts';

  const { open }: { open: OpenChart } = $props();
  const text = $derived(words.views.download);

  /** Long enough for any browser to have begun the download. */
  const RELEASE_AFTER_MS = 60_000;

  function save(content: string, type: string, extension: string): void {
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([content], { type }));
    link.download = `${text.fileName}-${clock.today}.${extension}`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), RELEASE_AFTER_MS);
  }

  function saveCsv(): void {
    const { lists, notices, patient, sources, chart } = open;
    const content = {
      medicines: lists.medicines,
      notices: [
        ...(open.incomplete ? [words.page.gaps.title] : []),
        ...notices.map((line) => line.text),
      ],
      patient: patient?.name ?? words.page.noName,
      source: sources.map(({ name }) => name).join(', '),
      joined: chart.parts !== undefined,
      today: clock.today,
    };
    save(toCsv(content, words.catalogue, words.views), 'text/csv;charset=utf-8', 'csv');
  }

  function saveBundle(): void {
    const { chart, patientKey, sources, gaps } = open;
    const content = {
      chart,
      patient: patientKey,
      missing: gaps.filter(meansMissing).map((line) => line.text),
      bases: new Map(
        sources.flatMap(({ name, fetched }) =>
          fetched?.source.base ? [[name, fetched.source.base] as const] : [],
        ),
      ),
      timestamp: new Date(Math.min(...sources.map(({ readAt }) => readAt))).toISOString(),
    };
    save(JSON.stringify(toBundle(content, words.catalogue)), 'application/fhir+json', 'json');
  }
</script>

{#snippet offer(
  { title, text, button }: Record<'title' | 'text' | 'button', string>,
  onclick: () => void,
)}
  <div class="card stack">
    <h3>{title}</h3>
    <p>{text}</p>
    <button class="primary" {onclick}>{button}</button>
  </div>
{/snippet}

<section class="stack">
  <Heading icon="download" text={text.title} />
  <Note icon="lock" kind="quiet" text={text.lead} />
  <div class="offers">
    {@render offer(text.csv, saveCsv)}
    {@render offer(text.bundle, saveBundle)}
  </div>
</section>

<style>
  .offers {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    gap: 0.75rem;
  }

  .card {
    grid-template-rows: auto 1fr auto;
  }
</style>
