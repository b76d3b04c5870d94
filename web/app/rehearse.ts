import { mount, unmount } from 'svelte';
import { readChart } from '../../src/medications/read/index.ts';
import { ListsView } from '../lists/index.ts';
import { OpenChart } from '../state/index.ts';

const orderThatIs = (status: string): object => ({
  resourceType: 'MedicationRequest',
  status,
  authoredOn: '2020-01-01',
  medicationCodeableConcept: { text: 'Rehearsal 5 mg tablet' },
  dosageInstruction: [
    {
      text: 'Take 1 tablet by mouth every day',
      timing: { repeat: { frequency: 1, period: 1, periodUnit: 'd' } },
      doseAndRate: [{ doseQuantity: { value: 1, unit: 'tablet' } }],
    },
  ],
});

/**
 * Reads, lists and draws a made-up chart, off the screen, while the real one is on its way. That builds the indexes and
 * compiles the code, which is half of what a first list costs.
 */
export function rehearse(): void {
  const resources = ['active', 'completed'].map(orderThatIs);
  const chart = readChart([{ name: '', resources }]);
  const open = new OpenChart([{ name: '', chart, patient: '', readAt: 0 }]);
  void unmount(mount(ListsView, { target: document.createElement('div'), props: { open } }));
}
