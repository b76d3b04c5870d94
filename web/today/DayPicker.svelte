<script lang="ts">
  import { addDays, isDay, type Day } from '../../src/medications/model/index.ts';
  import { Icon } from '../components/index.ts';
  import { clock, words } from '../state/index.ts';

  const { day, onpick }: { day: Day; onpick: (day: Day) => void } = $props();

  const text = $derived(words.views.today);
  const format = $derived(
    new Intl.DateTimeFormat(words.catalogue.locale, { dateStyle: 'full', timeZone: 'UTC' }),
  );
</script>

<div class="row head">
  <h2 aria-live="polite" aria-atomic="true">
    <span class="label">{day === clock.today ? text.title : text.otherDay}</span>
    {format.format(new Date(day))}
  </h2>
  <div class="row picker">
    <button aria-label={text.previous} onclick={() => onpick(addDays(day, -1))}>
      <Icon name="previous" />
    </button>
    <input
      type="date"
      aria-label={text.pick}
      value={day}
      onchange={({ currentTarget: { value } }) => isDay(value) && onpick(value)}
    />
    <button aria-label={text.next} onclick={() => onpick(addDays(day, 1))}>
      <Icon name="next" />
    </button>
  </div>
</div>

<style>
  .head {
    align-items: end;
    justify-content: space-between;
  }

  .label {
    display: block;
    letter-spacing: 0;
  }

  .picker {
    flex: 1 1 18rem;
    flex-wrap: nowrap;
    min-width: 0;
    gap: 0.375rem;
    max-width: 24rem;
  }

  h2 {
    flex: 99 1 auto;
  }

  input {
    flex: 1;
    min-width: 0;
    padding-inline: 0.625rem;
  }

  button {
    flex: none;
    padding-inline: 12px;
  }
</style>
