/** A dose that fails the last look, in each view. */
import { expect, it } from 'vitest';
import { PHONE, showView, textOf, useViewer } from './viewer.ts';
import { dosageOf } from '../../medications/last-look/orders.ts';
import { bundle, named, order } from '../../medications/charts.ts';

const { openFile } = await useViewer();

const taken = (name: string, short: string) =>
  order(name.slice(0, 5), { ...named(name), dosageInstruction: [dosageOf(short)] });
const TOMORROW = new Date(Date.now() + 86_400_000)
  .toLocaleDateString('en', { weekday: 'short' })
  .toLowerCase();
const CHART = bundle([
  taken('Levothyroxine 100 mcg tablet', '125 mg, at MORN'),
  taken('Ramipril 5 mg tablet', '1 tablet, at MORN'),
  taken('Paracetamol 500 mg tablet', '2 tablet, 4/d'),
  taken('Co-codamol 30mg/500mg tablets', `2 tablet, 2/d, on ${TOMORROW}`),
]);

it('a slip is named in the list, in Today and on the sheet, and its amount in none', async () => {
  const page = await openFile(CHART, { viewport: PHONE });
  for (const view of ['list', 'today', 'sheet'] as const) {
    await showView(page, view);
    const text = await textOf(page, 'main');
    expect(text).toContain('The amount for one dose looks unusually large');
    expect(text).not.toContain('125');
  }
});

it('a total that is too high tomorrow is withheld then, and kept out of the sheet’s grid', async () => {
  const page = await openFile(CHART, { viewport: PHONE });
  const TOGETHER = 'Together with “Co-codamol';
  await showView(page, 'today');
  expect(await textOf(page, 'main')).not.toContain(TOGETHER);
  await page.getByRole('button', { name: 'Day after' }).click();
  await page.getByText(TOGETHER).waitFor();

  await showView(page, 'sheet');
  expect(await textOf(page, 'main')).toContain(TOGETHER);
  expect(await textOf(page, 'tr:has(> .slot b) > th')).toBe('Ramipril 5 mg tablet');
});
