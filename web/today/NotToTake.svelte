<script lang="ts">
  import type { Medicine, Standing } from '../../src/medications/model/index.ts';
  import { headingOf, nameOf } from '../../src/medications/wording/index.ts';
  import { Icon, Paged, STANDING_ICONS } from '../components/index.ts';
  import { words } from '../state/index.ts';

  const { medicines, standing }: { medicines: readonly Medicine[]; standing: Standing } = $props();
</script>

<!-- Names only: directions here could be taken for a dose of the day. -->
{#if medicines.length}
  <section class="callout stack tight" data-group={standing} data-tone={standing}>
    <h3><Icon name={STANDING_ICONS[standing]} />{headingOf(standing, words.catalogue)}</h3>
    <Paged items={medicines} first={30}>
      {#snippet children(shown)}
        <ul>
          {#each shown as { key, lead } (key)}
            {@const name = nameOf(lead, words.catalogue)}
            <li><a href="#list" lang={name.language}>{name.text}</a></li>
          {/each}
        </ul>
      {/snippet}
    </Paged>
  </section>
{/if}

<style>
  section {
    --gap: 0.125rem;

    padding-block: 0.625rem 0.5rem;
  }

  h3 {
    display: flex;
    gap: 0.45rem;
    align-items: center;
    color: var(--tone);
    font-size: var(--body);
  }

  a {
    display: inline-block;
    padding-block: 0.125rem;
    color: inherit;
    text-decoration-color: var(--edge);
  }
</style>
