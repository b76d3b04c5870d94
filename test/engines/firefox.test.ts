import { extractText } from 'unpdf';
import { expect, it } from 'vitest';
import { startFirefox } from './firefox.ts';
import { testScenario } from './scenario.ts';

const { engine, launch } = await testScenario(startFirefox);

async function printedText() {
  const pdf = await engine.page.pdf({ format: 'A4' });
  const { text } = await extractText(new Uint8Array(pdf), { mergePages: true });
  return text;
}

it('prints the sheet, and splits no word of a medicine’s name', async () => {
  await launch('margaret');
  // The sheet is downloaded shortly after the list shows.
  await expect.poll(printedText).toContain('Medication plan');
  expect(await printedText()).toMatch(/Metoprolol\s+succinate\s+50\s+mg/);
});
