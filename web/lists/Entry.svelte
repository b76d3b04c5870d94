<script lang="ts">
  import type { Medicine, Standing } from '../../src/medications/model/index.ts';
  import { nameOf, otherNamesOf, reasonsOf } from '../../src/medications/wording/index.ts';
  import { entryDetails } from './on-demand.ts';
  import { Deferred, Flags, Labelled, Regimens, Status } from '../components/index.ts';
  import { words, type OpenChart } from '../state/index.ts';

  const { open, medicine, standing }: { open: OpenChart; medicine: Medicine; standing: Standing } =
    $props();

  let isOpen = $state.raw(false);

  const name = $derived(nameOf(medicine.lead, words.catalogue));
  // A prohibition's reason is not what the medicine is for.
  const mayProhibit = $derived(medicine.deciding.some(({ doNotPerform }) => doNotPerform));
</script>

<article class="card stack tight {standing}">
  <div>
    <h3 lang={name.language}>{name.text}</h3>
    <Labelled label={words.page.entry.otherNames} texts={otherNamesOf(medicine, words.catalogue)} />
    <Labelled
      label={words.page.entry[mayProhibit ? 'reason' : 'for']}
      texts={reasonsOf(medicine, words.catalogue)}
    />
  </div>
  <div class="stack tight">
    <Status {medicine} />
    {#if standing !== 'historical'}<Regimens {medicine} {standing} />{/if}
    <Flags {medicine} />
  </div>
  <details ontoggle={(event) => (isOpen = event.currentTarget.open)}>
    <summary aria-label={words.page.labelled(words.page.entry.more, name.text)}>
      {words.page.entry.more}
    </summary>
    {#if isOpen}<Deferred part={entryDetails}>
        {#snippet children(Details)}<Details chart={open.chart} {medicine} />{/snippet}
      </Deferred>{/if}
  </details>
</article>

<style>
  article {
    padding-bottom: 0.25rem;
  }

  /* A very long list lays out only what is near the screen. */
  article:nth-child(n + 31),
  .historical:nth-child(n + 7) {
    content-visibility: auto;
    contain-intrinsic-block-size: auto 9rem;
  }

  .avoid,
  .review {
    border-color: var(--tone);
    border-inline-start-width: 6px;
    padding-inline-start: calc(var(--inset) - 5px);
  }

  .paused,
  .planned {
    border: 1px dashed var(--tone);
  }

  summary {
    color: var(--accent);
    font-size: var(--small);
    font-weight: 600;
  }

  summary:hover {
    text-decoration: underline;
  }

  details {
    margin-top: -0.25rem;
  }

  [open] {
    padding-bottom: 0.75rem;
  }

  h3:not(:last-child) {
    margin-bottom: 0.125rem;
  }

  @media (width > 48em) {
    article {
      position: relative;
      grid-template-columns: minmax(0, 5fr) minmax(0, 8fr) 4.25rem;
      column-gap: 1.25rem;
      padding-block: 1.125rem 0.75rem;
    }

    details {
      grid-column: 1 / -1;
      margin: 0;
    }

    details[open] {
      padding-block: 0.5rem 0;
    }

    summary {
      position: absolute;
      inset: 0.5rem 1rem auto auto;
    }
  }
</style>
