/** A program that is only type-checked. Each expected error shows that a type is more than `any`. */
import {
  InputError,
  listFiles,
  listMedicines,
  loadCatalogue,
  nameOf,
  readChart,
  type ListsJson,
  type Medicine,
} from 'smart-medlist';

const files = [{ name: 'summary.xml', bytes: new Uint8Array() }];
const lists: ListsJson = await listFiles(files, { today: '2026-03-10', lang: 'de', join: true });

const catalogue = await loadCatalogue('en');
const chart = readChart([{ name: 'Clinic', resources: [] }]);
const medicines: readonly Medicine[] = listMedicines(chart, { today: lists.today }).medicines;

export const names: string[] = medicines.map(({ lead }) => nameOf(lead, catalogue).text);
export const unread = (error: unknown): string[] =>
  error instanceof InputError ? error.problems.map(({ file }) => file) : [];

// @ts-expect-error A file needs its bytes.
await listFiles([{ name: 'summary.xml' }]);
// @ts-expect-error There is no such option.
await listFiles(files, { language: 'de' });
// @ts-expect-error There is no such list.
lists.medications.filter(({ list }) => list === 'current');
// @ts-expect-error The day is required.
listMedicines(chart, {});
