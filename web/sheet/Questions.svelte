<script lang="ts">
  import type { Medicine } from '../../src/medications/model/index.ts';
  import { nameOf } from '../../src/medications/wording/index.ts';
  import { clock, words } from '../state/index.ts';
  import { questionsAbout } from './questions.ts';

  const { medicines, most }: { medicines: readonly Medicine[]; most: number | undefined } =
    $props();

  const lines = $derived(
    medicines.flatMap((medicine) =>
      questionsAbout(medicine, clock.today, words.catalogue).map((text) => ({
        name: nameOf(medicine.lead, words.catalogue),
        text,
      })),
    ),
  );
</script>

{#if lines.length}
  <div data-tone="review" data-questions>
    <p class="title">{words.views.sheet.questions}</p>
    <ul>
      {#each lines.slice(0, most) as { name, text }, index (index)}
        <li><b lang={name.language}>{words.page.labelled(name.text, '')}</b>{text}</li>
      {/each}
    </ul>
  </div>
{/if}

<style>
  div {
    margin-top: 0.5em;
  }

  .title {
    color: var(--tone);
    font-weight: 700;
    break-after: avoid;
  }

  ul {
    padding-inline-start: 1.1em;
    list-style: square;
  }

  li {
    break-inside: avoid;
  }
</style>
