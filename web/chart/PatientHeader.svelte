<script lang="ts">
  import { ageOf, birthOf } from '../components/index.ts';
  import {
    clock,
    route,
    words,
    type ListSource,
    type OpenChart,
    type Visit,
  } from '../state/index.ts';

  const { open, visit }: { open: OpenChart; visit: Visit } = $props();

  const text = $derived(words.page.sources);
  const areSeveral = $derived(visit.sources.length > 1);
  const born = $derived(birthOf(open.patient));

  const isFile = ({ loaded }: ListSource): boolean => loaded !== undefined && !loaded.fetched;

  function chooseAnother(): void {
    route.go('person');
  }
</script>

<div>
  <h1>{open.patient?.name ?? words.page.title}</h1>
  {#if born}<p class="quiet">{born}</p>{/if}
  <ul class="quiet">
    {#each visit.sources as source (source)}
      {@const name = source.name ?? text.unnamed}
      <li data-source>
        <span>
          {[
            words.page.labelled(words.page.source, name),
            source.loaded ? ageOf(source.loaded, clock.today) : text.missing,
          ]
            .filter(Boolean)
            .join(' · ')}
        </span>
        {#if areSeveral}
          <button
            class="link"
            aria-label={words.page.labelled(text.remove, name)}
            onclick={() => visit.remove(source)}
          >
            {text.remove}
          </button>
        {:else if isFile(source)}
          <a href="/">{text.close}</a>
          {#if open.chart.patients.length > 1}<button class="link" onclick={chooseAnother}>
              {text.otherPerson}
            </button>{/if}
        {/if}
      </li>
    {/each}
  </ul>
  {#if !visit.isFramed}<a class="add" href="#add" data-action="add-source">{text.add}</a>{/if}
</div>

<style>
  h1 {
    margin-bottom: 0.125rem;
  }

  span {
    margin-inline-end: 0.5rem;
  }

  a,
  .link {
    display: inline-flex;
    align-items: center;
    min-height: 1.75rem;
    font-weight: 600;
  }

  .add {
    font-size: var(--small);
  }
</style>
