<script lang="ts">
  import { words } from '../state/index.ts';

  interface Props {
    label: string;
    /** The number of results, while there is a query. */
    found: number | undefined;
    /** How many items are searched. */
    among: number;
    onsearch: (query: string) => void;
  }

  const { label, found, among, onsearch }: Props = $props();

  /** With more items than this, a keystroke is drawn before its results, and fast keystrokes share one search. */
  const MOST_AT_ONCE = 150;

  function search({ currentTarget: box }: { currentTarget: HTMLInputElement }): void {
    const report = (): void => onsearch(box.value.trim());
    if (among <= MOST_AT_ONCE) report();
    else requestAnimationFrame(() => setTimeout(report));
  }
</script>

<div class="stack tight">
  <label class="stack tight">
    {label}
    <!-- Neither a browser's form history nor its spelling service should learn a medicine's name. -->
    <input type="search" autocomplete="off" spellcheck="false" oninput={search} />
  </label>
  <p class="quiet" role="status">{found === undefined ? '' : words.views.found(found)}</p>
</div>

<style>
  input {
    font-weight: 400;
  }
</style>
