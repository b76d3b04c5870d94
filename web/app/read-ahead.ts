/**
 * Reads what has arrived while the next page is on its way. Nothing of it is shown, as a later page could change it.
 * What stays is each text's reading and the compiled code, so the whole chart is quick to read and draw at the end.
 */
import { mount, unmount } from 'svelte';
import { ListsView } from '../lists/index.ts';
import { OpenChart, type Visit } from '../state/index.ts';

/** Each round reads all that has come, so a long chart gets only its first pages read ahead. */
const MOST_RECORDS = 500;
/** The first round only reads and the second also lists, so that none keeps the next page waiting. */
const DRAWING_ROUND = 3;

let round = 0;

export function readAhead(visit: Visit): void {
  const sources = visit.busy && visit.recordCount <= MOST_RECORDS ? visit.readSoFar() : [];
  if (!sources.length) return;
  const open = new OpenChart(sources);
  round++;
  if (round === DRAWING_ROUND) {
    void unmount(mount(ListsView, { target: document.createElement('div'), props: { open } }));
  } else if (round > 1) {
    void open.lists;
  }
}
