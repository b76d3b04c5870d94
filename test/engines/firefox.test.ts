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
  const names = await engine.page.$$eval('section[data-list=active] article h3', (headings) =>
    headings.map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim()),
  );
  expect(names).toContain('Metoprolol succinate 50 mg extended-release tablet');

  // A line may end at a space, or at a hyphen that the name itself has.
  const printed = (await printedText()).replace(/-\s+/g, '-').replace(/\s+/g, ' ');
  expect(names.filter((name) => !printed.includes(name))).toEqual([]);
});
