import { expect, it } from 'vitest';
import { allergy, bundle, coded } from '../../medications/charts.ts';
import { says, taken } from '../../medications/lists/warned.ts';
import { asFile, loaded, showView, textOf, useViewer, violationsOn } from './viewer.ts';

const { demo, newPage, openFile } = await useViewer();

const CHART = bundle([
  taken('a', 'Warfarin 5 mg tablet', says('Take 1 tablet every evening')),
  taken('b', 'Apixaban 5 mg tablet', says('Take 1 tablet twice daily')),
  taken('c', 'Naproxen 250 mg tablet'),
  taken('d', 'Zorblatinib 10 mg tablet'),
  taken('e', 'Keppra 500 mg tablet', { dosageInstruction: [] }),
  allergy('', { code: coded('https://clinic.example', 'A-17'), note: [{ text: '<b>A tablet' }] }),
]);

it('each view names once what was not checked, and who wrote the rules', async () => {
  const page = await openFile(CHART);
  expect(await textOf(page, '[data-allergies]')).toContain(
    '(code A-17) – <b>A tablet (not checked)',
  );
  for (const view of ['list', 'today', 'sheet'] as const) {
    await showView(page, view);
    const text = await textOf(page, 'main');
    expect(text.match(/could not fully check/g)).toHaveLength(1);
    expect(text).toMatch(/check them: Zorblatinib 10 mg tablet\..*warnings: .*A-17/);
    expect(text).toContain('No clinician has checked');
    expect(await violationsOn(page)).toEqual([]);
  }
});

it('in Today, withheld medicines stand above the plan, with reason and directions', async () => {
  const page = await openFile(CHART);
  await showView(page, 'today');
  const groups = await page
    .locator('[data-group]')
    .evaluateAll((all) => all.map((one) => one.getAttribute('data-group')));
  expect(groups).toEqual(['ask', 'no-set-time', 'morning']);
  expect(await textOf(page, '[data-group=ask]')).toMatch(
    /not an instruction to stop.*Apixaban.*serious bleeding.*Take 1 tablet twice daily/s,
  );
  const unread = await textOf(page, '[data-group=no-set-time]');
  expect(unread).toMatch(/Keppra.*missed dose can harm.*ask today/s);
  expect(unread.match(/No directions/g)).toHaveLength(1);
});

it('with interactions turned off, the page says so and keeps its other checks', async () => {
  const page = await newPage();
  await page.route(`${demo.url}/`, async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace('content="on"', 'content="off"');
    await route.fulfill({ response, body });
  });
  await page.goto(demo.url);
  await loaded(page);
  await page.setInputFiles('input[type=file]', asFile('chart.json', CHART));
  await page.locator('nav').waitFor();
  const text = await textOf(page, 'main');
  expect(text).toContain('does not check here how your medicines affect each other');
  expect(text).toContain('with “Warfarin 5 mg tablet”');
  expect(text).not.toContain('“Naproxen');
});
