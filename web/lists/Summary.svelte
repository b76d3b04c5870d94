<script lang="ts">
  import type { Medicine } from '../../src/medications/model/index.ts';
  import { headingOf, nameOf } from '../../src/medications/wording/index.ts';
  import { isQuestioned, moveFocusTo, Paged, STANDING_ICONS } from '../components/index.ts';
  import { medicinesIn, words, type OpenChart } from '../state/index.ts';
  import AllergyPanel from './AllergyPanel.svelte';
  import FoldedEntry from './FoldedEntry.svelte';
  import SummaryPart from './SummaryPart.svelte';

  const { open }: { open: OpenChart } = $props();
  const questioned = $derived(open.lists.medicines.filter(isQuestioned));

  function goTo({ key }: Medicine): void {
    const entry = document.querySelector(`article[data-key="${CSS.escape(key)}"]`);
    entry?.scrollIntoView({ block: 'center' });
    moveFocusTo(entry, true);
  }
</script>

<div class="summary">
  <AllergyPanel allergies={open.allergies} />
  {#each ['avoid', 'review'] as const as list (list)}
    {@const medicines = medicinesIn(list, open.lists)}
    {#if medicines.length}
      <section data-list={list} data-tone={list}>
        <SummaryPart icon={STANDING_ICONS[list]} title={headingOf(list, words.catalogue)}>
          <Paged items={medicines} first={300}>
            {#snippet children(shown)}
              <div>
                {#each shown as medicine (medicine.key)}<FoldedEntry
                    {open}
                    {medicine}
                    standing={list}
                  />{/each}
              </div>
            {/snippet}
          </Paged>
        </SummaryPart>
      </section>
    {/if}
  {/each}
  {#if questioned.length}
    <div data-tone="review">
      <SummaryPart icon="warning" title={words.page.list.warnings}>
        <Paged items={questioned} first={12}>
          {#snippet children(shown)}
            <ul>
              {#each shown as medicine (medicine.key)}
                {@const name = nameOf(medicine.lead, words.catalogue)}
                <li>
                  <button class="link" lang={name.language} onclick={() => goTo(medicine)}>
                    {name.text}
                  </button>
                </li>
              {/each}
            </ul>
          {/snippet}
        </Paged>
      </SummaryPart>
    </div>
  {/if}
</div>

<style>
  .summary {
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--card);
  }

  .summary > :global(* + *) {
    border-top: 1px solid var(--line);
  }

  .summary :global(summary) {
    justify-content: space-between;
    min-height: 2.5rem;
  }

  ul {
    padding-block: 0.25rem 0.5rem;
  }
</style>
