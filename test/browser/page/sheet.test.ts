import type { Page } from 'playwright-core';
import { extractText } from 'unpdf';
import { expect, it } from 'vitest';
import { allergy, bundle, mornings, named, order } from '../../medications/charts.ts';
import { MARGARET } from '../lists-shown.ts';
import { asPdf, showView, soon, textOf, useViewer } from './viewer.ts';

const { demo, launch, visit, openFile } = await useViewer();

/** The text of each page, without the spaces and hyphens that line breaks add. */
async function print(page: Page, format = 'A4') {
  const { text } = await extractText(await asPdf(page, format));
  return text.map(packed);
}

const packed = (text: string) => text.replace(/[\s‐-]/g, '');

it.each([
  ['A4', 'list'],
  ['Letter', 'timeline'],
] as const)(
  'on %s, printed from the %s, has every current medicine and prohibition',
  async (format, view) => {
    const page = await launch('margaret', { colorScheme: 'dark' });
    await showView(page, view);
    const pages = await print(page, format);
    const all = pages.join('');

    for (const name of [...MARGARET.active, ...MARGARET.review, 'Penicillin'])
      expect(all).toContain(name);
    expect(all).toMatch(/Donottake.*Ibuprofen.*Current:everyday/);
    for (const absent of ['Warfarin', 'Hydralazine', 'Latex', 'Signout'])
      expect(all).not.toContain(absent);
    for (const text of pages)
      expect(text).toMatch(/MargaretEllison.*Medicationplan,\d+\w+\d{4}.*Source:SandboxHealth/);
  },
);

it('is what the browser’s own Print gives', async () => {
  const page = await launch('margaret');
  const firstPage = async () =>
    packed((await extractText(new Uint8Array(await page.pdf()))).text[0]!);
  await soon(firstPage).toContain('Medicationplan');
});

it('keeps weekly, tapered, as-needed, paused and planned medicines out of the daily grid', async () => {
  const page = await launch('margaret');
  await showView(page, 'sheet');
  const grid = 'table[aria-label="Current: every day"]';
  expect(await textOf(page, `${grid} tbody th`)).not.toMatch(
    /Methotrexate|Prednisone|Acetaminophen|Alendronate|Omeprazole/,
  );
  expect(await page.locator(`${grid} tr:has-text("Furosemide") td.slot`).allInnerTexts()).toEqual([
    '1 tablet',
    '1 tablet',
    '',
    '',
    '',
  ]);
  expect(await textOf(page, `${grid} tr:has-text("Metformin")`)).not.toContain('2 tablets');
});

it('says on every page that a list is incomplete', async () => {
  for (const text of await print(await visit(demo.launchUrl('margaret', 'failing')))) {
    expect(text).toContain(packed('This list may be incomplete'));
  }
});

it.each([
  ['ingrid', 'de-DE', /Medikationsplan.*Morgens.*Bisoprolol.*½Tablette/],
  ['helene', 'fr-FR', /Plandemédication.*Matin.*Amlodipine.*1comprimé/],
])('prints for %s in %s', async (patient, locale, expected) => {
  expect((await print(await launch(patient, { locale }))).join('')).toMatch(expected);
});

it('prints details when asked to', async () => {
  const page = await launch('margaret');
  await showView(page, 'sheet');
  await page.getByRole('checkbox').check();
  await page.locator('table dl').first().waitFor();
  expect((await print(page)).join('')).toContain('Prescribedby');
});

it('prints every line of a list that the preview cuts short', async () => {
  const orders = Array.from({ length: 70 }, (_, index) =>
    order(`${index}`, { ...named(`Drug ${index} mg`), ...mornings(1) }),
  );
  const pages = await print(await openFile(bundle(orders)));
  expect(pages.join('').match(/Drug\d+mg1tablet/g)).toHaveLength(70);
  expect(pages.length).toBeGreaterThan(1);
  for (const text of pages) expect(text).toMatch(/Medicationplan.*Source:chart\.json/);
  for (const text of pages.filter((one) => one.includes('1tablet')))
    expect(text).toContain('MorningNoonEveningNight');
});

it('has a question for each doubt, above the plan where a dose is withheld', async () => {
  const page = await openFile(
    bundle([
      order('plain', mornings(1)),
      order('paused', { ...named('Digoxin'), ...mornings(1), status: 'on-hold' }),
      order('unknown', { ...named('Sertraline'), status: 'unknown' }),
      order('stop', { ...named('Zopiclone'), dosageInstruction: [{ text: 'Stop taking this' }] }),
      order('allergic', { ...named('Amoxil'), ...mornings(1) }),
      allergy('Penicillin'),
    ]),
  );
  const sheet = (await print(page)).join('');
  const [above = '', questions] = sheet.split('Questionsforthecareteam');
  expect(above).toMatch(/notaninstructiontostop.*Amoxil.*allergy.*Penicillin.*1tablet.*everyday/);
  expect(above).toMatch(/Zopiclone.*stopping.*Stoptakingthis.*everyday/);
  expect(questions).toContain('Sertraline');
  expect(questions).not.toMatch(/Ramipril|Digoxin/);
});
