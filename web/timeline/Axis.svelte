<script lang="ts">
  import { clock, words } from '../state/index.ts';
  import { positionOf, ticksOf, type Scale } from './scale.ts';

  const { scale }: { scale: Scale } = $props();

  const { days, yearly } = $derived(ticksOf(scale));
  const months = $derived(
    new Intl.DateTimeFormat(words.catalogue.locale, { month: 'short', timeZone: 'UTC' }),
  );
  const today = $derived(`${positionOf(clock.today, scale)}%`);
</script>

<svg aria-hidden="true">
  {#each days as day (day)}
    {@const x = `${positionOf(day, scale)}%`}
    <text {x} y="31">
      {yearly || day.endsWith('01-01') ? day.slice(0, 4) : months.format(new Date(day))}
    </text>
    <line x1={x} x2={x} y1="36" y2="42" />
  {/each}
  <text class="today" x={today} y="13">{words.views.today.title}</text>
  <line class="today" x1={today} x2={today} y1="35" y2="42" />
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    height: 42px;
    overflow: visible;
    color: var(--quiet);
  }

  text {
    fill: currentcolor;
    font-size: 14px;
    font-weight: 400;
    text-anchor: middle;
  }

  line {
    stroke: currentcolor;
  }

  .today {
    color: var(--text);
    font-weight: 700;
    stroke-width: 2;
  }
</style>
