import { expect, test, vi } from 'vitest';
import { listMedicines } from '../../../src/medications/index.ts';
import { sheetRows } from '../../../web/sheet/rows.ts';
import { chartOf, morningDose, named, order, TODAY } from '../../medications/charts.ts';

// The folder's index brings Svelte components, which unit tests do not compile.
vi.mock('../../../web/components/index.ts', () => import('../../../web/components/warnings.ts'));

const rowsOf = (...resources: unknown[]) =>
  sheetRows(listMedicines(chartOf(...resources), { today: TODAY }).medicines, TODAY);
const taking = (...dosageInstruction: object[]) => order('1', { dosageInstruction });
const asNeeded = {
  asNeededBoolean: true,
  doseAndRate: [{ doseQuantity: { value: 1, unit: 'tablet' } }],
};
const step = (value: number, start: string, end: string) =>
  morningDose(value, { boundsPeriod: { start, end } });

test.each([
  ['every morning', [taking(morningDose(1))], 'grid'],
  ['every morning and when needed', [taking(morningDose(1), asNeeded)], 'grid'],
  ['weekly, even on its day', [taking(morningDose(1, { dayOfWeek: ['tue'] }))], 'other'],
  [
    'in a taper',
    [taking(step(2, '2025-03-10', '2025-03-12'), step(1, '2025-03-13', '2025-03-15'))],
    'other',
  ],
  ['once a day, by its words', [taking({ text: 'One tablet daily' })], 'grid'],
  ['by words that give no dose', [taking({ text: 'As directed' })], 'asWritten'],
  [
    'under two names',
    [
      taking(morningDose(1)),
      { ...taking(morningDose(1)), id: '2', ...named('Altace 5 mg tablet') },
    ],
    'grid',
  ],
  ['when needed', [taking(asNeeded)], 'asNeeded'],
  [
    'with two sets of directions',
    [taking(morningDose(1)), { ...taking(morningDose(2)), id: '2' }],
    'ask',
  ],
])('a medicine taken %s is printed once, in its table', (_, resources, table) => {
  const { grid, other, asNeeded, ask, asWritten } = rowsOf(...resources);
  const tables = Object.entries({ grid, other, asNeeded, ask, asWritten }).flatMap(([name, rows]) =>
    rows.map(() => name),
  );
  expect(tables).toEqual([table]);
});

test('the afternoon has a column only when a dose falls in it', () => {
  expect(rowsOf(taking(morningDose(1))).slots).toEqual(['morning', 'noon', 'evening', 'night']);
  expect(rowsOf(taking(morningDose(1, { when: ['AFT'] }))).slots).toContain('afternoon');
});
