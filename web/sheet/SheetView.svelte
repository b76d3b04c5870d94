<script lang="ts">
  import { Heading, Icon } from '../components/index.ts';
  import { words, type OpenChart } from '../state/index.ts';
  import { sheetOptions } from './options.svelte.ts';
  import Sheet from './Sheet.svelte';

  const { open }: { open: OpenChart } = $props();
  const text = $derived(words.views.sheet);

  const PREVIEWED_ROWS = 60;
  const isCut = $derived(
    open.lists.medicines.filter(({ list }) => list !== 'historical').length > PREVIEWED_ROWS,
  );
</script>

<section class="stack">
  <Heading icon="print" text={text.title} />
  <p class="quiet">{text.lead}</p>
  <button class="primary" onclick={() => print()}><Icon name="print" />{text.print}</button>
  <label>
    <input
      type="checkbox"
      checked={sheetOptions.withDetails}
      onchange={(event) => (sheetOptions.withDetails = event.currentTarget.checked)}
    />
    {text.withDetails}
  </label>
  {#if isCut}<p>{text.cut}</p>{/if}
  <section class="card preview" aria-label={text.preview}>
    <Sheet {open} most={PREVIEWED_ROWS} />
  </section>
</section>

<style>
  label {
    display: flex;
    gap: 0.625rem;
    align-items: center;
    min-height: 2.75rem;
    font-weight: 400;
  }

  .preview {
    border-radius: 4px;
    box-shadow: 0 2px 12px #0001;
  }
</style>
