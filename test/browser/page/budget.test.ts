import { expect, it } from 'vitest';
import { firstScriptSizes } from '../first-scripts.ts';
import { useViewer } from './viewer.ts';

const CEILING_BYTES = 110_000;

const { demo, newPage } = await useViewer();

const scriptsUntilFirstList = async (locale: string) =>
  firstScriptSizes(await newPage({ locale }), demo.launchUrl('margaret'));

it.each(['en-GB', 'de-DE', 'fr-FR', 'es-MX'])(
  'the first list in %s stays under the ceiling on script',
  async (locale) => {
    const sizes = await scriptsUntilFirstList(locale);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(CEILING_BYTES);
  },
);

it('the first list takes one script and one catalogue', async () => {
  expect(await scriptsUntilFirstList('de-DE')).toHaveLength(2);
});

it('records are asked for without waiting for the catalogue', async () => {
  const page = await newPage();
  await page.route('**/assets/first-*.js', () => {});
  const asked = page.waitForRequest('**/fhir/MedicationRequest');
  await page.goto(demo.launchUrl('margaret'), { waitUntil: 'commit' });
  await asked;
  expect(await page.getAttribute('main', 'aria-busy')).toBe('true');
});
