<script lang="ts" generics="Item">
  import { flushSync, type Snippet } from 'svelte';
  import { words } from '../state/index.ts';
  import { moveFocusTo } from './focus.ts';

  interface Props {
    items: readonly Item[];
    /** How many to draw before being asked for more. */
    first: number;
    /** Draws one element: a list, a table or a box with a child for each item. */
    children: Snippet<[readonly Item[]]>;
  }

  const { items, first, children }: Props = $props();

  const STEP = 30;

  let shown = $derived(items.slice(0, first));

  function showMore({ currentTarget }: { currentTarget: Element }): void {
    const box = currentTarget.previousElementSibling;
    const { length } = shown;
    shown = items.slice(0, length + STEP);
    flushSync();
    moveFocusTo((box instanceof HTMLTableElement ? box.tBodies[0] : box)?.children[length]);
  }
</script>

{@render children(shown)}
{#if shown.length < items.length}
  <button onclick={showMore}>{words.page.showMore(items.length - shown.length)}</button>
{/if}
