<script lang="ts">
  import { groupBy, type Medicine } from '../../src/medications/model/index.ts';
  import { nameOf } from '../../src/medications/wording/index.ts';
  import { clock, words } from '../state/index.ts';
  import { questionsAbout } from './questions.ts';

  const { medicines, most }: { medicines: readonly Medicine[]; most: number | undefined } =
    $props();

  const asked = $derived(
    medicines.flatMap((medicine) =>
      questionsAbout(medicine, clock.today, words.catalogue).map((text) => ({
        name: nameOf(medicine.lead, words.catalogue),
        text,
      })),
    ),
  );
  // Both medicines of an interaction raise the same question, and it is asked once.
  const lines = $derived([...groupBy(asked, ({ text }) => text)]);
</script>

{#if lines.length}
  <div data-tone="review" data-questions>
    <p class="title">{words.views.sheet.questions}</p>
    <ul>
      {#each lines.slice(0, most) as [text, about] (text)}
        {@const names = about.map(({ name }) => name.text).join('; ')}
        <li><b lang={about[0]?.name.language}>{words.page.labelled(names, '')}</b>{text}</li>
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
