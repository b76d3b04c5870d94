<script lang="ts">
  import type { Day } from '../../src/medications/model/index.ts';
  import { CheckNotes, moveFocusTo, Note, OldRecords, Paged } from '../components/index.ts';
  import { clock, medicinesIn, words, type OpenChart } from '../state/index.ts';
  import { groupsOf, WITHHELD, type DayGroup } from './day.ts';
  import DayCard from './DayCard.svelte';
  import DayPicker from './DayPicker.svelte';
  import DueItem from './DueItem.svelte';
  import NotToTake from './NotToTake.svelte';
  import UndosedItem from './UndosedItem.svelte';

  const { open }: { open: OpenChart } = $props();

  const ICONS: Partial<Record<DayGroup['name'], string>> = {
    untimed: 'clock',
    'no-set-time': 'file',
    'as-needed': 'pill',
    ask: 'question',
    'not-today': 'calendar',
  };
  const TONES: Partial<Record<DayGroup['name'], 'review' | 'paused'>> = {
    ask: 'review',
    'not-today': 'paused',
  };

  let day: Day = $derived(clock.today);

  const text = $derived(words.views.today);
  const isToday = $derived(day === clock.today);
  const lists = $derived(isToday ? open.lists : open.listsOn(day));
  const groups = $derived(groupsOf(medicinesIn('active', lists), day));
  const titles = $derived({
    ...words.page.slots,
    ...text.groups,
    ...(isToday ? {} : { 'not-today': text.notThatDay }),
  });

  function backToToday(): void {
    day = clock.today;
    moveFocusTo(document.querySelector('[data-view] h2'));
  }
</script>

<div class="stack">
  <DayPicker {day} onpick={(picked) => (day = picked)} />
  {#if !isToday}
    <div class="callout stack" data-tone="planned">
      <p>{day > clock.today ? text.future : text.past}</p>
      <button onclick={backToToday}>{text.back}</button>
    </div>
  {/if}
  <div class="warnings">
    <NotToTake medicines={medicinesIn('avoid', lists)} standing="avoid" />
    <NotToTake medicines={medicinesIn('review', lists)} standing="review" />
  </div>
  <OldRecords current={medicinesIn('active', lists)} />
  {#each groups as { name, items } (name)}
    <DayCard {name} icon={ICONS[name] ?? name} title={titles[name]} tone={TONES[name]}>
      {#if WITHHELD.some((one) => one === name)}<p class="not-a-stop">{text.notAStop}</p>{/if}
      <Paged {items} first={40}>
        {#snippet children(shown)}
          <ul>
            {#each shown as item (item.medicine.key)}
              {#if item.plan.doses.length || item.plan.untimed.length}<DueItem
                  {item}
                  {day}
                />{:else}<UndosedItem {item} group={name} {day} />{/if}
            {/each}
          </ul>
        {/snippet}
      </Paged>
    </DayCard>
  {:else}
    <p class="card">{open.incomplete ? words.page.list.emptyPartial : text.none}</p>
  {/each}
  <NotToTake medicines={medicinesIn('paused', lists)} standing="paused" />
  <CheckNotes {open} medicines={lists.medicines} />
  {#if groups.length}<Note kind="quiet" text={text.note} />{/if}
</div>

<style>
  .not-a-stop {
    padding: 0.375rem var(--inset);
    font-size: var(--small);
    font-weight: 600;
  }

  .warnings {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    gap: 0.5rem 0.75rem;
  }

  .warnings:not(:has(*)) {
    display: none;
  }
</style>
