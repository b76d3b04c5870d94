import { expect, it } from 'vitest';
import { bytesUntilFirstList, FIRST_LIST_CEILING_BYTES } from '../first-scripts.ts';
import { useViewer } from './viewer.ts';

const { demo, newPage } = await useViewer();

it.each(['en-GB', 'de-DE', 'fr-FR', 'es-MX'])(
  'the first list in %s waits for no more than its ceiling',
  async (locale) => {
    const bytes = await bytesUntilFirstList(await newPage({ locale }), demo.launchUrl('margaret'));
    expect(bytes).toBeGreaterThan(100_000);
    expect(bytes).toBeLessThanOrEqual(FIRST_LIST_CEILING_BYTES);
  },
);

it('what the records refer to is asked for before the app has arrived', async () => {
  const page = await newPage();
  await page.route('**/assets/app-*.js', () => {});
  const asked = page.waitForRequest('**/fhir/references?*');
  await page.goto(demo.launchUrl('margaret'), { waitUntil: 'commit' });
  await asked;
  expect(await page.getAttribute('main', 'aria-busy')).toBe('true');
});

it('records are asked for without waiting for the catalogue', async () => {
  const page = await newPage();
  await page.route('**/assets/first-*.js', () => {});
  const asked = page.waitForRequest('**/pages/MedicationRequest');
  await page.goto(demo.launchUrl('margaret'), { waitUntil: 'commit' });
  await asked;
  expect(await page.getAttribute('main', 'aria-busy')).toBe('true');
});
