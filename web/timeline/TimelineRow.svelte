<script lang="ts">
  import { standingOf, type Medicine } from '../../src/medications/model/index.ts';
  import { headingOf, nameOf } from '../../src/medications/wording/index.ts';
  import { Paged } from '../components/index.ts';
  import { words } from '../state/index.ts';
  import Bar from './Bar.svelte';
  import type { Phase } from './phases.ts';
  import PhaseText from './PhaseText.svelte';
  import type { Scale } from './scale.ts';

  const {
    medicine,
    phases,
    scale,
  }: { medicine: Medicine; phases: readonly Phase[]; scale: Scale } = $props();

  let isOpen = $state.raw(false);

  const name = $derived(nameOf(medicine.lead, words.catalogue));
  const standing = $derived(standingOf(medicine));
  // The phase that gives the entry its standing, which need not be the last to have begun.
  const main = $derived(
    (phases.findLast((phase) => phase.standing === standing) ?? phases.at(-1)) as Phase,
  );
  const filled = $derived(
    [
      ...medicine.fills.map(({ completed, handedOver }) => (completed ? handedOver : undefined)),
      ...medicine.history.map(({ record }) => record.supply.collected),
    ].filter((date) => date !== undefined),
  );
  const all = $derived(words.views.timeline.all(phases.length));
</script>

<tr>
  <th scope="row">
    <span lang={name.language}>{name.text}</span>
    <span class="standing" data-tone={standing}>{headingOf(standing, words.catalogue)}</span>
  </th>
  <td>
    <div class="stack tight">
      <Bar {phases} {scale} fills={filled.map(({ first }) => first)} />
      <PhaseText phase={main} />
      {#if filled[0]}<p class="quiet">
          {words.catalogue.lists.supply.lastFilled(words.date(filled[0]))}
        </p>{/if}
      {#if phases.length > 1}
        <details ontoggle={(event) => (isOpen = event.currentTarget.open)}>
          <summary aria-label={words.page.labelled(all, name.text)}>{all}</summary>
          {#if isOpen}
            <Paged items={phases.toReversed()} first={20}>
              {#snippet children(shown)}
                <ol class="stack">
                  {#each shown as phase (phase.record.key)}<li>
                      <PhaseText {phase} withDirections />
                    </li>{/each}
                </ol>
              {/snippet}
            </Paged>
          {/if}
        </details>
      {/if}
    </div>
  </td>
</tr>

<style>
  tr {
    padding-block: 0.75rem;
    border-top: 1px solid var(--line);
  }

  th {
    font-weight: 600;
    line-height: 1.35;
  }

  .standing {
    display: block;
    width: fit-content;
    margin-top: 0.125rem;
    padding: 0.05em 0.5em;
    border-radius: 6px;
    background: var(--wash);
    color: var(--tone);
    font-size: 0.875rem;
  }

  details {
    font-size: var(--small);
  }

  summary {
    min-height: 1.75rem;
    color: var(--accent);
    font-weight: 600;
  }
</style>
