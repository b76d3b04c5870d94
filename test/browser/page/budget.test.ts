import { expect, it } from 'vitest';
import { bytesUntilFirstList, SCRIPT_CEILING_BYTES } from '../first-scripts.ts';
import { useViewer } from './viewer.ts';

/** The tables are no script, and the list waits for them all the same. */
const TABLE_CEILING_BYTES = 75_000;

const { demo, newPage } = await useViewer();

it.each(['en-GB', 'de-DE', 'fr-FR', 'es-MX'])(
  'the first list in %s stays under the ceilings on script and tables',
  async (locale) => {
    const { script, tables } = await bytesUntilFirstList(
      await newPage({ locale }),
      demo.launchUrl('margaret'),
    );
    expect(script).toBeGreaterThan(0);
    expect(script).toBeLessThanOrEqual(SCRIPT_CEILING_BYTES);
    expect(tables).toBeLessThanOrEqual(TABLE_CEILING_BYTES);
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
