/**
 * Reads each page while the next is on its way. Nothing of it is shown, as a later page could change it. What stays is
 * each text's reading and the compiled code, so the whole chart is quick to read and draw at the end.
 */
import { mount, unmount } from 'svelte';
import { ListsView } from '../lists/index.ts';
import { OpenChart, type Loaded } from '../state/index.ts';

let trial: OpenChart | undefined;
let isDrawn = false;

/** Listing and drawing are each tried once, after different pages, so that neither keeps the next page waiting. */
export function readAhead(pages: readonly Loaded[]): void {
  if (!pages.length || isDrawn) return;
  if (trial) {
    const target = document.createElement('div');
    void unmount(mount(ListsView, { target, props: { open: trial } }));
    [trial, isDrawn] = [undefined, true];
  } else {
    trial = new OpenChart(pages);
    void trial.lists;
  }
}
