<script lang="ts">
  import { addDays, type Day } from '../../src/medications/model/index.ts';
  import { clock } from '../state/index.ts';
  import { firstDayOf, type Phase } from './phases.ts';
  import { isOutside, positionOf, type Scale } from './scale.ts';

  const {
    phases,
    scale,
    fills,
  }: { phases: readonly Phase[]; scale: Scale; fills: readonly Day[] } = $props();

  /** More than the screen can tell apart. */
  const MOST_PIECES = 150;

  const within = (position: number): number => Math.min(Math.max(position, -10), 110);

  const pieces = $derived(
    phases
      .filter((phase) => !isOutside(phase, scale))
      .slice(-MOST_PIECES)
      .flatMap((phase) => {
        const first = firstDayOf(phase) ?? (phase.standing === 'active' ? clock.today : undefined);
        if (!first) return [];
        const left = within(positionOf(first, scale));
        const right = phase.ongoing
          ? 110
          : within(positionOf(addDays(phase.end?.last ?? first, 1), scale));
        return { phase, left, width: Math.max(right - left, 0) };
      }),
  );
  const changes = $derived(
    pieces.flatMap(({ phase, left }) => [
      ...(phase.changed ? [left] : []),
      ...phase.steps.map((day) => positionOf(day, scale)),
    ]),
  );
</script>

<svg aria-hidden="true">
  {#each pieces as { phase, left, width }, index (index)}
    <g data-tone={phase.standing}>
      {#if !phase.start}<line class="unknown" x1="{left}%" x2="{left - 8}%" y1="14" y2="14" />{/if}
      {#if !phase.end && !phase.ongoing}<line
          class="unknown"
          x1="{left}%"
          x2="{left + 8}%"
          y1="14"
          y2="14"
        />{/if}
      <rect x="{left}%" width="{Math.max(width, 1)}%" y="7" height="14" rx="3" />
    </g>
  {/each}
  {#each fills.slice(0, MOST_PIECES) as day, index (index)}
    {@const x = `${positionOf(day, scale)}%`}
    <line class="fill" x1={x} x2={x} y1="22" y2="28" />
  {/each}
  {#each changes as left, index (index)}<circle cx="{left}%" cy="14" r="6" />{/each}
  <line
    class="today"
    x1="{positionOf(clock.today, scale)}%"
    x2="{positionOf(clock.today, scale)}%"
    y2="28"
  />
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    height: 28px;
    border-radius: 6px;
    background: var(--page);
    forced-color-adjust: none;
  }

  rect {
    fill: var(--tone);
  }

  [data-tone='historical'] {
    --tone: var(--edge);
  }

  .unknown {
    stroke: var(--tone);
    stroke-dasharray: 2 3;
    stroke-width: 14;
  }

  circle {
    fill: var(--card);
    stroke: var(--text);
    stroke-width: 2.5;
  }

  .fill {
    stroke: var(--text);
    stroke-width: 4;
  }

  .today {
    stroke: var(--text);
    stroke-width: 2;
  }
</style>
