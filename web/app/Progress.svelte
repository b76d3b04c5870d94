<script lang="ts">
  import { words } from '../state/index.ts';

  const { count }: { count: number } = $props();
</script>

<div class="stack">
  <h1>{words.page.loading}</h1>
  <p class="quiet">{words.page.progress(count)}</p>
  <div class="card"></div>
  <div class="card"></div>
  <div class="card"></div>
</div>

<style>
  .card {
    height: 7rem;
    background:
      linear-gradient(var(--line) 0 0) var(--inset) 1.5rem / 55% 1.125rem no-repeat,
      linear-gradient(var(--quiet-wash) 0 0) var(--inset) 3.5rem / 75% 0.875rem no-repeat,
      var(--card);
  }

  @media (prefers-reduced-motion: no-preference) {
    .card {
      /* Most charts have come before it starts, and a slow device needs its time for reading. */
      animation: breathe 1.1s 2s infinite alternate ease-in-out;
    }
  }

  @keyframes breathe {
    to {
      opacity: 0.45;
    }
  }
</style>
