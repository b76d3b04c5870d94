import { expect, it } from 'vitest';
import { addDays, localDay } from '../../../src/medications/model/index.ts';
import { bundle, mornings, named, order } from '../../medications/charts.ts';
import { PHONE, showView, textOf, useViewer } from './viewer.ts';

const { openFile } = await useViewer();

it('Today shows a note beside its dose, and says from when a rhythm is counted', async () => {
  const start = addDays(localDay(new Date()), -4);
  const page = await openFile(
    bundle([
      order('a', {
        ...named('Furosemide 40 mg tablet'),
        ...mornings(1),
        note: [{ text: 'Check <b>potassium</b> weekly' }],
      }),
      order('b', {
        ...named('Prednisolone 5 mg tablet'),
        ...mornings(2, { period: 2, periodUnit: 'd', boundsPeriod: { start } }),
      }),
      order('c', {
        ...named('Apixaban 5 mg tablet'),
        ...mornings(1),
        note: [{ text: 'Start once INR is below 2' }],
      }),
    ]),
    { viewport: PHONE },
  );
  await showView(page, 'today');
  expect(await textOf(page, 'main li:has-text("Furosemide")')).toMatch(
    /1 tablet.*Note:\s+Check <b>potassium<\/b> weekly/s,
  );
  expect(await textOf(page, 'main li:has-text("Prednisolone")')).toMatch(
    /2 tablets.*counts the days from/s,
  );
  expect(await textOf(page, 'main li:has-text("Apixaban")')).toMatch(
    /Start once INR.*may stop or change it/s,
  );
});
