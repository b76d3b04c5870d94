<script lang="ts">
  import type { Standing } from '../../src/medications/model/index.ts';
  import { headingOf } from '../../src/medications/wording/index.ts';
  import { moveFocusTo } from '../components/index.ts';
  import { words } from '../state/index.ts';

  const { back }: { back: string } = $props();
  const text = $derived(words.views.help);

  const STANDINGS: readonly Standing[] = [
    'avoid',
    'review',
    'active',
    'paused',
    'planned',
    'historical',
  ];

  $effect(() => {
    document.title = `${words.page.help} – Medlist`;
  });
</script>

<div class="stack">
  <h1 {@attach moveFocusTo}>{words.page.help}</h1>
  <a class="button" href={back}>{text.back}</a>
  <section class="card stack">
    <h2>{text.listsTitle}</h2>
    <dl class="stack">
      {#each STANDINGS as standing (standing)}
        <div data-tone={standing}>
          <dt>{headingOf(standing, words.catalogue)}</dt>
          <dd>{text.lists[standing]}</dd>
        </div>
      {/each}
    </dl>
  </section>
  {#each [text.checks, text.data] as { title, paragraphs } (title)}
    <section class="card stack">
      <h2>{title}</h2>
      {#each paragraphs as paragraph (paragraph)}<p>{paragraph}</p>{/each}
    </section>
  {/each}
  <section class="card stack">
    <h2>{text.download.title}</h2>
    <ol>
      {#each text.download.steps as step (step)}<li>{step}</li>{/each}
    </ol>
    <p>{text.download.apple}</p>
  </section>
</div>

<style>
  dt {
    color: var(--tone);
    font-weight: 650;
  }

  ol {
    padding-inline-start: 1.5rem;
    list-style: decimal;
  }

  li + li {
    margin-top: 0.375rem;
  }
</style>
