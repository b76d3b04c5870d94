import { mount, unmount } from 'svelte';
import { readChart } from '../../src/medications/read/index.ts';
import { ChartPage } from '../chart/index.ts';
import { OpenChart, type Visit } from '../state/index.ts';

const orderOf = (text: string, status: string): object => ({
  resourceType: 'MedicationRequest',
  status,
  authoredOn: '2020-01-01',
  medicationCodeableConcept: { text },
  dosageInstruction: [
    {
      text: 'Take 1 tablet by mouth every day',
      timing: { repeat: { frequency: 1, period: 1, periodUnit: 'd' } },
      doseAndRate: [{ doseQuantity: { value: 1, unit: 'tablet' } }],
    },
  ],
});

/** Two current medicines, of which the table knows one, so that every cross-check has something to do. */
const ORDERS = [
  orderOf('Rehearsal 5 mg tablet', 'active'),
  orderOf('Rehearsal 5 mg tablet', 'completed'),
  orderOf('Ramipril 5 mg tablet', 'active'),
];

/** Lets in whatever has arrived first. */
async function isStillBusy(visit: Visit): Promise<boolean> {
  await new Promise((resolve) => setTimeout(resolve));
  return visit.busy;
}

/**
 * Reads, lists and draws a made-up chart, off the screen, while the real one is on its way. That builds the indexes and
 * compiles the code, which is half of what a first list costs.
 */
export async function rehearse(visit: Visit): Promise<void> {
  if (!(await isStillBusy(visit))) return;
  const chart = readChart([{ name: '', resources: ORDERS }]);
  if (!(await isStillBusy(visit))) return;
  const open = new OpenChart([{ name: '', chart, patient: '', readAt: 0 }]);
  void open.lists;
  if (!(await isStillBusy(visit))) return;
  // It is gone before any effect runs.
  void unmount(mount(ChartPage, { target: document.createElement('div'), props: { open, visit } }));
}
